# Why a claim may differ. The first key that matches a claim's id gives its cause.
survey.site_welded_osaka: >-
  The printed share is a slip. With 85 buildings, 46% of Osaka's in eras 1 and 2 are site-welded, as
  nationwide; 69% would need 78% of them, more than in era 3, which the paper calls the peak.
