"""What numba needs: the cache of compiled code, vector lanes and threads."""
