# French emphatic pronouns.
format: 1

emphatics:
  soi-même:
    forms:
      moi-même: pn=s1
      toi-même: pn=s2
      lui-même: pn=s3 m
      elle-même: pn=s3 f
      soi-même: pn=s3 m
      nous-mêmes: pn=p1
      vous-même: pn=p2 sg
      vous-mêmes: pn=p2 pl
      eux-mêmes: pn=p3 m
      elles-mêmes: pn=p3 f
