# Why a claim differs with the shipped inputs.
survey.site_welded_osaka:
  cause: >-
    The printed share is a slip. With 85 buildings, 46% of Osaka's in eras 1 and 2 are site-welded, as nationwide; 69%
    would need 78% of them, more than in era 3, which the paper calls the peak.
