"""Each writer stores what a task's function returned: `writer(result, output, settings, lineage)`.

They are apart, so that a job imports and depends on its own alone.
"""
