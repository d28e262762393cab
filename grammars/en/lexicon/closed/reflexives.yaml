# English reflexive pronouns.
format: 1

reflexives:
  self:
    forms:
      yourself: pn=s2
      myself: pn=s1
      himself: pn=s3
      ourselves: pn=p1
      themselves: pn=p3
  yourselves: pn=s2|p2
  herself: pn=s3
  itself: pn=s3
  oneself: pn=s3
