# Articles that one language has and the other lacks, and compounds.
format: 1

rules:
  # What is said in general has a definite subject in French.
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(m / can.v|must.v|may.v|have_to.v|seem.v :ARG2 (v :ARG1 x))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v :ARG2 x :voice passive)"
    unless_en: ["(x :det indef :number sg)", "(v :tense past)"]

  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(m / pouvoir.v|devoir.v :tense present|conditional :ARG2 (v :ARG1 x))"
    unless_fr:
      - "(x :ARG1-of (p / *.prep))"
      - "(x :rel r)"
      - "(x :count n)"
      - "(x :whole w)"
      - "(x / celui.n)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: ["(y :poss x)", "(x :number pl)"]
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(p / between.prep|among.prep|during.prep|after.prep|before.prep|toward.prep \
        :ARG2 (x :number pl))"
    unless_en: "(x :class time)"

  # A quality that is described takes "un": une grande patience.
  - en: "(x :det mass)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -0.2
    if_en: "(x :ARG1-of (a / *.adj))"
    unless_en:
      - "(x / water.n|wine.n|coffee.n|tea.n|milk.n|bread.n|rice.n|meat.n|food.n|money.n|time.n|\
        music.n|work.n|paper.n|fruit.n|beer.n|ice.n|sugar.n|oil.n|fish.n|cheese.n|chocolate.n|\
        juice.n|hair.n|luck.n|smoke.n|snow.n|sand.n|wood.n|soup.n|butter.n|blood.n|salt.n|\
        chicken.n|stuff.n|gold.n|silver.n|metal.n|pizza.n|cream.n|cotton.n|wool.n|leather.n|\
        silk.n|flour.n|beef.n|pork.n|grass.n|gas.n|soap.n|honey.n|jam.n|plastic.n|steel.n)"
      - "(x :number pl)"

  # What holds of a list holds of its members.
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v / like.v|love.v|hate.v|prefer.v|study.v :ARG2 (c :op1 x))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v :tense t :ARG1 (c :op1 x))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(v / aimer.v|adorer.v|détester.v|préférer.v :ARG2 (c :op1 x))", "(x :number pl)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(v / aimer.v|adorer.v|détester.v|préférer.v :ARG2 (c :op1 x))", "(x :number sg)"]
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v / like.v|love.v|hate.v|prefer.v|study.v :ARG2 (c :op2 x))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v :tense t :ARG1 (c :op2 x))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(v / aimer.v|adorer.v|détester.v|préférer.v :ARG2 (c :op2 x))", "(x :number pl)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(v / aimer.v|adorer.v|détester.v|préférer.v :ARG2 (c :op2 x))", "(x :number sg)"]
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v / like.v|love.v|hate.v|prefer.v|study.v :ARG2 (c :op2 (d :op1 x)))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v / like.v|love.v|hate.v|prefer.v|study.v :ARG2 (c :op2 (d :op2 x)))"
    unless_en: "(x :det indef :number sg)"

  # "Avoir les yeux bleus".
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / have.v :ARG2 (x / eye.n|hair.n|hand.n|skin.n :ARG1-of (a / blue.adj|green.adj|\
        brown.adj|black.adj|red.adj|gray.adj|blond.adj|white.adj|cold.adj|dirty.adj|dark.adj|\
        curly.adj)))"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / avoir.v :ARG2 (x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|doigt.n|\
        cheveu.n|dent.n|visage.n|nez.n|oreille.n|genou.n|épaule.n|dos.n|cou.n|gorge.n|lèvre.n|\
        langue.n|cheville.n|poignet.n|peau.n|voix.n :ARG1-of (a / *.adj)))"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v / avoir.v :ARG2 (x / cheveu.n|peau.n :ARG1-of (a / *.adj)))"

  # A form of address has no article.
  - {en: "(x :det none)", fr: "(x :det none)", mainly: fr-en, cost: -0.1, if_fr: "(v :vocative x)"}

  # A people is named with "the", so a bare "French" is the language.
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en: "(x / *_people.n)"

  - en: "(x :det def :ARG1-of (w / whole.adj|entire.adj))"
    fr: "(x :det def :whole (w / tout.det))"
    mainly: en-fr
    cost: -0.3
    unless_en: "(x / world.n)"
  - en: "(x :poss y :ARG1-of (w / whole.adj|entire.adj))"
    fr: "(x :poss y :whole (w / tout.det))"
    cost: -0.3
    if_en: "(y :class pronoun)"
    if_fr: "(x / famille.n|vie.n|corps.n)"
  - en: "(x :det def :ARG1-of (w / whole.adj))"
    fr: "(x :det def :whole (w / tout.det))"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / ville.n|maison.n|famille.n|classe.n|pays.n|histoire.n|livre.n|équipe.n|village.n|\
        pièce.n|gâteau.n|truc.n|affaire.n|vérité.n|école.n|île.n|région.n|bouteille.n|quartier.n|\
        immeuble.n|bâtiment.n|film.n|planète.n|population.n|nation.n|situation.n|phrase.n|page.n|\
        liste.n|pizza.n|salle.n|rue.n|forêt.n|groupe.n|système.n|projet.n|corps.n|chose.n :number \
        sg)"
  - {en: "(x / people.n)", fr: "(x / personne.n)", mainly: en-fr, cost: -0.5, if_en: "(x :count n)"}
  - en: "(x / people.n)"
    fr: "(x / personne.n)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :quant (q / several.det|a_few.det|some.det|how_many.det))"
  - en: "(x :det def :ARG1-of (w / whole.adj))"
    fr: "(x :det def :whole (w / tout.det))"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / fête.n|réunion.n|trajet.n|voyage.n|cours.n|repas.n|match.n|chemin.n|boîte.n|\
      paquet.n|pomme.n|somme.n|scène.n|conversation.n|discours.n|concert.n|spectacle.n|texte.n|\
      chapitre.n|journal.n|jardin.n|appartement.n|continent.n|univers.n|public.n|entreprise.n \
      :number sg)"
