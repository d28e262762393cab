# Words that are otherwise translated only in a context, or only the other way.
format: 1

rules:
  - en: "(x / seem.v :ARG2 (v :tense present))"
    fr: "(x / avoir_l'air_de_faire.v :ARG2 v)"
    mainly: fr-en
    cost: 6
  - en: "(x / change.v :ARG2 (y / mind.n :number sg :poss (p / i.pron)))"
    fr: "(x / changer_d'avis.v)"
    mainly: fr-en
    cost: 6
  - {en: "(x / wrong.adj :ARG1 y)", fr: "(x / clocher.v :ARG1 y)", mainly: fr-en, cost: 4}
  - en: "(x / take.v :ARG2 (y / word.n :number sg :poss p) :ARG1-of (f / for.prep :ARG2 (i / \
      it.pron)))"
    fr: "(x / croire_sur_parole.v :ARG2 p)"
    mainly: fr-en
    cost: 4
  - en: "(x / be.v :ARG1 (i / it.pron) :ARG2 y)"
    fr: "(x / faire_température.v :ARG2 y)"
    mainly: fr-en
    cost: 6
  - {en: "(x / good.adj :degree comparative)", fr: "(x / mieux.adj)", mainly: fr-en, cost: 4}
  - en: "(x / go.v :ARG1-of (p / to.prep :ARG2 (y / head.n :number sg :poss o)))"
    fr: "(x / monter_à_la_tête.v :ARG2 o)"
    mainly: fr-en
    cost: 4
  - en: "(x / spell.v :hint-voice passive :ARG2 a)"
    fr: "(x / s'écrire.v :ARG1 a)"
    mainly: fr-en
    cost: 6
  - en: "(x / care.v :polarity - :ARG2 y)"
    fr: "(x / se_ficher.v :ARG2 y)"
    mainly: fr-en
    cost: 6
  - en: "(p / in_person.prep :ARG2 (s / self.pron))"
    fr: "(p / soi-même.adv)"
    mainly: fr-en
    cost: 4
  - en: "(x / good.adj :degree comparative :ARG1 v)"
    fr: "(x / valoir_mieux.v :ARG2 v)"
    mainly: fr-en
    cost: 4
