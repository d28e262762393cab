# English determiners, other than the articles. determiners.rvg explains `quantifies`. Before "of",
# `count` asks for a plural and `mass` for a singular.
format: 1

determiners:
  this: {is: quantifies=pointer, forms: {this: sg, these: pl}}
  that: {is: quantifies=pointer, forms: {that: sg, those: pl}}
  every: sg count countable=prop adverbial=yes
  each: sg count countable=prop adverbial=yes quantifies=amount|part
  every one: {is: sg count quantifies=part, concept: every.det, cost: 1.1}
  another: [sg count countable=prop adverbial=span, sg quantifies=alone]
  some:
    - pl count quantifies=amount|part|alone
    - sg mass quantifies=amount|part adverbial=span
  many: pl count quantifies=amount|part|alone adverbial=span
  very many: {is: pl count, concept: many.det, generating cost: 3}
  much: sg mass quantifies=amount|part|alone
  a lot of:
    - {is: pl adverbial=span, also: [lots of, loads of]}
    - {is: sg mass, also: [lots of, loads of]}
  a lot (of):
    - pl count quantifies=part
    - sg mass quantifies=part|alone
  all kinds of: [{is: pl, also: [all sorts of]}, {is: sg mass, also: [all sorts of]}]
  plenty of: [pl, sg mass]
  plenty (of): [pl count quantifies=part, sg mass quantifies=part|alone]
  a great deal of: {is: sg mass, also: [a good deal of]}
  a number of: pl
  a couple of: {is: pl adverbial=span, also: [a couple]}
  certain: pl
  a bit of: {is: sg mass, also: [a little bit of]}
  quite a few: pl
  dozens of: pl
  hundreds of: pl adverbial=span
  thousands of: pl adverbial=span
  millions of: pl
  several: pl count quantifies=amount|part adverbial=span
  a few: pl count quantifies=amount|part|alone adverbial=span
  few: pl count quantifies=amount|part
  very few: pl count quantifies=amount|part
  a little: sg mass quantifies=amount|part|alone
  little: sg mass quantifies=amount|alone
  very little: sg mass quantifies=amount|alone
  more:
    - {is: pl count quantifies=amount|compared|part, cost: 0.4}
    - {is: sg mass quantifies=amount|compared|alone, cost: 0.4}
  either: {is: sg count, cost: 1.5}
  some more: [pl, sg mass quantifies=amount|alone]
  any more:
    - {is: pl, concept: some_more.det, cost: 0.5}
    - {is: sg mass, concept: some_more.det, cost: 0.5}
  more and more: [pl, sg mass]
  less: sg mass quantifies=amount|compared|alone
  fewer: pl count quantifies=amount|compared
  most: [pl count quantifies=amount|part, sg mass quantifies=amount|part]
  half: [pl count quantifies=part, sg mass quantifies=part|alone]
  part: {is: sg mass quantifies=part, cost: 0.5}
  enough: [pl count quantifies=amount|part, sg mass quantifies=amount|part|alone]
  so many: {is: pl adverbial=span, also: [that many, this many]}
  so much: {is: sg mass quantifies=amount|alone, also: [that much, this much]}
  less and less: sg mass
  fewer and fewer: pl
  far too much: {is: sg mass, also: [way too much, much too much]}
  far too many: {is: pl, also: [way too many]}
  too many: pl adverbial=span
  too much: sg mass quantifies=amount|alone
  all: [quantifies=whole, {is: pl quantifies=alone, cost: 0.5}]
  not all: quantifies=whole
  not many: pl count quantifies=amount|part
  both: pl quantifies=whole|alone
  last: quantifies=calendar
  next: quantifies=calendar
