# A part of the subject's body after a preposition: les mains dans les poches.
format: 1

rules:
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v|*.adj :ARG1 (s / je.pron) :ARG1-of (p / sur.prep|dans.prep|sous.prep|\
        autour_de.prep|derrière.prep|entre.prep|avec.prep|par.prep :ARG2 x))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr:
      - "(s / on.pron)"
      - "(x :ARG1-of (a / *.prep))"
      - "(v :ARG2 (o :class pronoun))"
      - "(v :ARG3 o)"
      - "(x :rel (r :tense t))"
      - "(v / frapper.v|embrasser.v|toucher.v|prendre.v|tenir.v|saisir.v|attraper.v|regarder.v|\
        blesser.v|mordre.v|gifler.v|taper.v|tirer.v|poignarder.v :ARG2 (o :class human|animal))"
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v|*.adj :ARG1 (s / tu.pron|vous.pron) :ARG1-of (p / sur.prep|dans.prep|sous.prep|\
        autour_de.prep|derrière.prep|entre.prep|avec.prep|par.prep :ARG2 x))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr:
      - "(s / on.pron)"
      - "(x :ARG1-of (a / *.prep))"
      - "(v :ARG2 (o :class pronoun))"
      - "(v :ARG3 o)"
      - "(x :rel (r :tense t))"
      - "(v / frapper.v|embrasser.v|toucher.v|prendre.v|tenir.v|saisir.v|attraper.v|regarder.v|\
        blesser.v|mordre.v|gifler.v|taper.v|tirer.v|poignarder.v :ARG2 (o :class human|animal))"
  - en: "(x :poss (y / we.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v|*.adj :ARG1 (s / nous.pron) :ARG1-of (p / sur.prep|dans.prep|sous.prep|\
        autour_de.prep|derrière.prep|entre.prep|avec.prep|par.prep :ARG2 x))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr:
      - "(s / on.pron)"
      - "(x :ARG1-of (a / *.prep))"
      - "(v :ARG2 (o :class pronoun))"
      - "(v :ARG3 o)"
      - "(x :rel (r :tense t))"
      - "(v / frapper.v|embrasser.v|toucher.v|prendre.v|tenir.v|saisir.v|attraper.v|regarder.v|\
        blesser.v|mordre.v|gifler.v|taper.v|tirer.v|poignarder.v :ARG2 (o :class human|animal))"
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v|*.adj :ARG1 (s / il.pron) :ARG1-of (p / sur.prep|dans.prep|sous.prep|\
        autour_de.prep|derrière.prep|entre.prep|avec.prep|par.prep :ARG2 x))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr:
      - "(s / on.pron)"
      - "(x :ARG1-of (a / *.prep))"
      - "(v :ARG2 (o :class pronoun))"
      - "(v :ARG3 o)"
      - "(x :rel (r :tense t))"
      - "(v / frapper.v|embrasser.v|toucher.v|prendre.v|tenir.v|saisir.v|attraper.v|regarder.v|\
        blesser.v|mordre.v|gifler.v|taper.v|tirer.v|poignarder.v :ARG2 (o :class human|animal))"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v|*.adj :ARG1 (s / elle.pron) :ARG1-of (p / sur.prep|dans.prep|sous.prep|\
        autour_de.prep|derrière.prep|entre.prep|avec.prep|par.prep :ARG2 x))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr:
      - "(s / on.pron)"
      - "(x :ARG1-of (a / *.prep))"
      - "(v :ARG2 (o :class pronoun))"
      - "(v :ARG3 o)"
      - "(x :rel (r :tense t))"
      - "(v / frapper.v|embrasser.v|toucher.v|prendre.v|tenir.v|saisir.v|attraper.v|regarder.v|\
        blesser.v|mordre.v|gifler.v|taper.v|tirer.v|poignarder.v :ARG2 (o :class human|animal))"
  - en: "(x :poss (y / they.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v|*.adj :ARG1 (s / ils.pron|elles.pron) :ARG1-of (p / sur.prep|dans.prep|sous.prep|\
        autour_de.prep|derrière.prep|entre.prep|avec.prep|par.prep :ARG2 x))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr:
      - "(s / on.pron)"
      - "(x :ARG1-of (a / *.prep))"
      - "(v :ARG2 (o :class pronoun))"
      - "(v :ARG3 o)"
      - "(x :rel (r :tense t))"
      - "(v / frapper.v|embrasser.v|toucher.v|prendre.v|tenir.v|saisir.v|attraper.v|regarder.v|\
        blesser.v|mordre.v|gifler.v|taper.v|tirer.v|poignarder.v :ARG2 (o :class human|animal))"
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(v / *.v|*.adj :ARG1 (s :class human :masculine +) :ARG1-of (p / sur.prep|dans.prep|\
        sous.prep|autour_de.prep|derrière.prep|entre.prep|avec.prep|par.prep :ARG2 x))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr:
      - "(s / on.pron)"
      - "(x :ARG1-of (a / *.prep))"
      - "(v :ARG2 (o :class pronoun))"
      - "(v :ARG3 o)"
      - "(x :rel (r :tense t))"
      - "(v / frapper.v|embrasser.v|toucher.v|prendre.v|tenir.v|saisir.v|attraper.v|regarder.v|\
        blesser.v|mordre.v|gifler.v|taper.v|tirer.v|poignarder.v :ARG2 (o :class human|animal))"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(v / *.v|*.adj :ARG1 (s :class human :gender fem) :ARG1-of (p / sur.prep|dans.prep|\
        sous.prep|autour_de.prep|derrière.prep|entre.prep|avec.prep|par.prep :ARG2 x))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr:
      - "(s / on.pron)"
      - "(x :ARG1-of (a / *.prep))"
      - "(v :ARG2 (o :class pronoun))"
      - "(v :ARG3 o)"
      - "(x :rel (r :tense t))"
      - "(v / frapper.v|embrasser.v|toucher.v|prendre.v|tenir.v|saisir.v|attraper.v|regarder.v|\
        blesser.v|mordre.v|gifler.v|taper.v|tirer.v|poignarder.v :ARG2 (o :class human|animal))"
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / avoir.v|ressentir.v|sentir.v :ARG1 (s / je.pron) :ARG2 (n :ARG1-of (p / sur.prep|\
        dans.prep|à.prep :ARG2 x)))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr: "(x :ARG1-of (a / *.prep))"
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / avoir.v|ressentir.v|sentir.v :ARG1 (s / tu.pron|vous.pron) :ARG2 (n :ARG1-of (p / \
        sur.prep|dans.prep|à.prep :ARG2 x)))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr: "(x :ARG1-of (a / *.prep))"
  - en: "(x :poss (y / we.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / avoir.v|ressentir.v|sentir.v :ARG1 (s / nous.pron) :ARG2 (n :ARG1-of (p / sur.prep|\
        dans.prep|à.prep :ARG2 x)))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr: "(x :ARG1-of (a / *.prep))"
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / avoir.v|ressentir.v|sentir.v :ARG1 (s / il.pron) :ARG2 (n :ARG1-of (p / sur.prep|\
        dans.prep|à.prep :ARG2 x)))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr: "(x :ARG1-of (a / *.prep))"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / avoir.v|ressentir.v|sentir.v :ARG1 (s / elle.pron) :ARG2 (n :ARG1-of (p / sur.prep|\
        dans.prep|à.prep :ARG2 x)))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr: "(x :ARG1-of (a / *.prep))"
  - en: "(x :poss (y / they.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / avoir.v|ressentir.v|sentir.v :ARG1 (s / ils.pron|elles.pron) :ARG2 (n :ARG1-of (p / \
        sur.prep|dans.prep|à.prep :ARG2 x)))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr: "(x :ARG1-of (a / *.prep))"
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(v / avoir.v|ressentir.v|sentir.v :ARG1 (s :class human :masculine +) :ARG2 (n :ARG1-of \
        (p / sur.prep|dans.prep|à.prep :ARG2 x)))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr: "(x :ARG1-of (a / *.prep))"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(v / avoir.v|ressentir.v|sentir.v :ARG1 (s :class human :gender fem) :ARG2 (n :ARG1-of (p \
        / sur.prep|dans.prep|à.prep :ARG2 x)))"
      - "(x / tête.n|bouche.n|bras.n|dos.n|épaule.n|genou.n|main.n|poche.n|cou.n|nez.n|œil.n|\
        ventre.n|visage.n|pied.n|doigt.n|taille.n|lèvre.n|joue.n|poitrine.n|gorge.n|estomac.n|\
        jambe.n|oreille.n|cheveu.n|front.n|menton.n|cheville.n|poignet.n|coude.n|cuisse.n|\
        conscience.n|chaussure.n|peau.n)"
    unless_fr: "(x :ARG1-of (a / *.prep))"
