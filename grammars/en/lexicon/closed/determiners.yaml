# English determiners, other than the articles.
format: 1

determiners:
  this: {is: adverbial=yes, forms: {this: sg, these: pl}}
  that: {is: adverbial=yes, forms: {that: sg, those: pl}}
  every: sg count adverbial=yes
  each: sg count adverbial=yes
  another: sg count
  some: [pl, sg mass]
  many: pl
  much: sg mass
  a lot of: [pl, sg mass]
  several: pl
  a few: pl
  few: pl
  a little: sg mass
  more: [pl, sg mass]
  enough: [pl, sg mass]
  too many: pl
  too much: sg mass
  all: quantifies=whole
  last: quantifies=calendar
  next: quantifies=calendar
