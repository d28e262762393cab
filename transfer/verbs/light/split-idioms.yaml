# French idioms whose object comes before the fixed phrase, and so read literally.
format: 1

rules:
  - en: "(x / leave_alone.v :ARG2 o)"
    fr: "(x / laisser.v :ARG2 (a / tranquille.adj :ARG1 o))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / make_angry.v :ARG2 o)"
    fr: "(x / mettre.v :ARG2 o :ARG1-of (p / en.prep :ARG2 (y / colère.n :det none :number sg)))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / endanger.v :ARG2 o)"
    fr: "(x / mettre.v :ARG2 o :ARG1-of (p / en.prep :ARG2 (y / danger.n|péril.n :det none \
      :number sg)))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / start.v :ARG2 o)"
    fr: "(x / mettre.v :ARG2 o :ARG1-of (p / en.prep :ARG2 (y / marche.n|route.n :det none \
      :number sg)))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / take_hostage.v :ARG2 o)"
    fr: "(x / prendre.v :ARG2 o :ARG1-of (p / en.prep :ARG2 (y / otage.n :det none :number sg)))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / take_into_account.v :ARG2 o)"
    fr: "(x / prendre.v :ARG2 o :ARG1-of (p / en.prep :ARG2 (y / compte.n|considération.n :det \
      none :number sg)))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / take_a_picture.v :ARG2 o)"
    fr: "(x / prendre.v :ARG2 o :ARG1-of (p / en.prep :ARG2 (y / photo.n :det none :number sg)))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / go_over.v :ARG2 o)"
    fr: "(x / passer.v :ARG2 o :ARG1-of (p / en.prep :ARG2 (y / revue.n :det none :number sg)))"
    mainly: fr-en
    cost: -2.5
