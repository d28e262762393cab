# English names the owner of the subject's own body: he closes his eyes.
format: 1

rules:
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / je.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n|genou.n|doigt.n|\
        poing.n|dent.n|langue.n|sourcil.n|queue.n|voix.n|lèvre.n|nez.n|pouce.n|menton.n)"
    unless_fr:
      - "(v :owner o)"
      - "(x :ARG1-of (a / *.prep))"
      - "(x :rel (r :tense t))"
      - "(x / langue.n|voix.n :ARG1-of a)"
      - "(v / avoir.v|être.v|faire.v|aimer.v|apprendre.v|parler.v|étudier.v|enseigner.v)"
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / tu.pron|vous.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n|genou.n|doigt.n|\
        poing.n|dent.n|langue.n|sourcil.n|queue.n|voix.n|lèvre.n|nez.n|pouce.n|menton.n)"
    unless_fr:
      - "(v :owner o)"
      - "(x :ARG1-of (a / *.prep))"
      - "(x :rel (r :tense t))"
      - "(x / langue.n|voix.n :ARG1-of a)"
      - "(v / avoir.v|être.v|faire.v|aimer.v|apprendre.v|parler.v|étudier.v|enseigner.v)"
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / il.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n|genou.n|doigt.n|\
        poing.n|dent.n|langue.n|sourcil.n|queue.n|voix.n|lèvre.n|nez.n|pouce.n|menton.n)"
    unless_fr:
      - "(v :owner o)"
      - "(x :ARG1-of (a / *.prep))"
      - "(x :rel (r :tense t))"
      - "(x / langue.n|voix.n :ARG1-of a)"
      - "(v / avoir.v|être.v|faire.v|aimer.v|apprendre.v|parler.v|étudier.v|enseigner.v)"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / elle.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n|genou.n|doigt.n|\
        poing.n|dent.n|langue.n|sourcil.n|queue.n|voix.n|lèvre.n|nez.n|pouce.n|menton.n)"
    unless_fr:
      - "(v :owner o)"
      - "(x :ARG1-of (a / *.prep))"
      - "(x :rel (r :tense t))"
      - "(x / langue.n|voix.n :ARG1-of a)"
      - "(v / avoir.v|être.v|faire.v|aimer.v|apprendre.v|parler.v|étudier.v|enseigner.v)"
  - en: "(x :poss (y / we.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / nous.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n|genou.n|doigt.n|\
        poing.n|dent.n|langue.n|sourcil.n|queue.n|voix.n|lèvre.n|nez.n|pouce.n|menton.n)"
    unless_fr:
      - "(v :owner o)"
      - "(x :ARG1-of (a / *.prep))"
      - "(x :rel (r :tense t))"
      - "(x / langue.n|voix.n :ARG1-of a)"
      - "(v / avoir.v|être.v|faire.v|aimer.v|apprendre.v|parler.v|étudier.v|enseigner.v)"
  - en: "(x :poss (y / they.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / ils.pron|elles.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n|genou.n|doigt.n|\
        poing.n|dent.n|langue.n|sourcil.n|queue.n|voix.n|lèvre.n|nez.n|pouce.n|menton.n)"
    unless_fr:
      - "(v :owner o)"
      - "(x :ARG1-of (a / *.prep))"
      - "(x :rel (r :tense t))"
      - "(x / langue.n|voix.n :ARG1-of a)"
      - "(v / avoir.v|être.v|faire.v|aimer.v|apprendre.v|parler.v|étudier.v|enseigner.v)"
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(v / *.v :ARG1 (s :class human|animal) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n|genou.n|doigt.n|\
        poing.n|dent.n|langue.n|sourcil.n|queue.n|voix.n|lèvre.n|nez.n|pouce.n|menton.n)"
    unless_fr:
      - "(v :owner o)"
      - "(x :ARG1-of (a / *.prep))"
      - "(x :rel (r :tense t))"
      - "(x / langue.n|voix.n :ARG1-of a)"
      - "(v / avoir.v|être.v|faire.v|aimer.v|apprendre.v|parler.v|étudier.v|enseigner.v)"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(v / *.v :ARG1 (s :class human :gender fem) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n|genou.n|doigt.n|\
        poing.n|dent.n|langue.n|sourcil.n|queue.n|voix.n|lèvre.n|nez.n|pouce.n|menton.n)"
    unless_fr:
      - "(v :owner o)"
      - "(x :ARG1-of (a / *.prep))"
      - "(x :rel (r :tense t))"
      - "(x / langue.n|voix.n :ARG1-of a)"
      - "(v / avoir.v|être.v|faire.v|aimer.v|apprendre.v|parler.v|étudier.v|enseigner.v)"
  - en: "(x :poss (y / they.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.45
    if_fr:
      - "(v / *.v :ARG1 (s :class human|animal :number pl) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n|genou.n|doigt.n|\
        poing.n|dent.n|langue.n|sourcil.n|queue.n|voix.n|lèvre.n|nez.n|pouce.n|menton.n)"
    unless_fr:
      - "(v :owner o)"
      - "(x :ARG1-of (a / *.prep))"
      - "(x :rel (r :tense t))"
      - "(x / langue.n|voix.n :ARG1-of a)"
      - "(v / avoir.v|être.v|faire.v|aimer.v|apprendre.v|parler.v|étudier.v|enseigner.v)"
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / perdre.v|risquer.v|retrouver.v :ARG1 (s / je.pron) :ARG2 x)"
      - "(x / esprit.n|mémoire.n|vie.n|appétit.n|équilibre.n|vue.n)"
    unless_fr: "(x :ARG1-of a)"
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / perdre.v|risquer.v|retrouver.v :ARG1 (s / tu.pron|vous.pron) :ARG2 x)"
      - "(x / esprit.n|mémoire.n|vie.n|appétit.n|équilibre.n|vue.n)"
    unless_fr: "(x :ARG1-of a)"
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / perdre.v|risquer.v|retrouver.v :ARG1 (s / il.pron) :ARG2 x)"
      - "(x / esprit.n|mémoire.n|vie.n|appétit.n|équilibre.n|vue.n)"
    unless_fr: "(x :ARG1-of a)"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / perdre.v|risquer.v|retrouver.v :ARG1 (s / elle.pron) :ARG2 x)"
      - "(x / esprit.n|mémoire.n|vie.n|appétit.n|équilibre.n|vue.n)"
    unless_fr: "(x :ARG1-of a)"
  - en: "(x :poss (y / they.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / perdre.v|risquer.v|retrouver.v :ARG1 (s / ils.pron|elles.pron) :ARG2 x)"
      - "(x / esprit.n|mémoire.n|vie.n|appétit.n|équilibre.n|vue.n)"
    unless_fr: "(x :ARG1-of a)"
