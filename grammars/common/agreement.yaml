# What a clash in each feature of inflection is called, when a sentence is rejected.
# After a term come the sets of values that agree in it, if any two do.
format: 1

num: {number: []}
gender: {gender: []}
case: {case: []}
form: {verb form: []}
pn:
  person: [s1 p1, s2 p2, s3 p3]
  number: [s1 s2 s3, p1 p2 p3]
