# Articles that one language has and the other lacks, and compounds.
format: 1

rules:
  # What is said in general has a definite subject in French.
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    only: en-fr
    cost: -0.3
    if_en: "(m / can.v|must.v|may.v|have_to.v|seem.v :ARG2 (v :ARG1 x))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    only: en-fr
    cost: -0.3
    if_en: "(v :ARG2 x :voice passive)"
    unless_en: ["(x :det indef :number sg)", "(v :tense past)"]

  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    only: fr-en
    cost: -0.2
    if_fr: "(v :ARG1 x :tense present|conditional)"
    unless_fr:
      - "(v / *.prep|*.adv)"
      - "(x :ARG1-of (p / *.prep))"
      - "(x :rel r)"
      - "(x :count n)"
      - "(x :whole w)"
      - "(x / celui.n)"
      - "(x :ARG1-of (a :degree d))"
      - "(v :mood question)"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    only: fr-en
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
    only: en-fr
    cost: -0.3
    if_en: ["(y :poss x)", "(x :number pl)"]
  - en: "(x :det indef)"
    fr: "(x :det def)"
    only: en-fr
    cost: -0.3
    if_en: "(p / between.prep|among.prep|during.prep|after.prep|before.prep|toward.prep \
        :ARG2 (x :number pl))"
    unless_en: "(x :class time)"

  # A quality that is described takes "un": une grande patience.
  - en: "(x :det mass)"
    fr: "(x :det indef)"
    only: en-fr
    cost: -0.2
    if_en: "(x :ARG1-of (a / *.adj))"
    unless_en:
      - "(x / water.n|wine.n|coffee.n|tea.n|milk.n|bread.n|rice.n|meat.n|food.n|money.n|time.n|\
        music.n|work.n|paper.n|fruit.n|beer.n|ice.n|sugar.n|oil.n|fish.n|cheese.n|chocolate.n|\
        juice.n|hair.n|luck.n|smoke.n|snow.n|sand.n|wood.n|soup.n|butter.n|blood.n|salt.n|\
        chicken.n|stuff.n)"
      - "(x :number pl)"

  # What holds of a list holds of its members.
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    only: en-fr
    cost: -1
    if_en: "(v / like.v|love.v|hate.v|prefer.v|study.v :ARG2 (c :op1 x))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    only: en-fr
    cost: -1
    if_en: "(v :tense t :ARG1 (c :op1 x))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.5
    if_fr: ["(v / aimer.v|adorer.v|détester.v|préférer.v :ARG2 (c :op1 x))", "(x :number pl)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.5
    if_fr: ["(v / aimer.v|adorer.v|détester.v|préférer.v :ARG2 (c :op1 x))", "(x :number sg)"]
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    only: en-fr
    cost: -1
    if_en: "(v / like.v|love.v|hate.v|prefer.v|study.v :ARG2 (c :op2 x))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    only: en-fr
    cost: -1
    if_en: "(v :tense t :ARG1 (c :op2 x))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.5
    if_fr: ["(v / aimer.v|adorer.v|détester.v|préférer.v :ARG2 (c :op2 x))", "(x :number pl)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.5
    if_fr: ["(v / aimer.v|adorer.v|détester.v|préférer.v :ARG2 (c :op2 x))", "(x :number sg)"]
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    only: en-fr
    cost: -1
    if_en: "(v / like.v|love.v|hate.v|prefer.v|study.v :ARG2 (c :op2 (d :op1 x)))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    only: en-fr
    cost: -1
    if_en: "(v / like.v|love.v|hate.v|prefer.v|study.v :ARG2 (c :op2 (d :op2 x)))"
    unless_en: "(x :det indef :number sg)"

  # "Avoir les yeux bleus".
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    only: en-fr
    cost: -0.5
    if_en: "(v / have.v :ARG2 (x / eye.n|hair.n|hand.n|skin.n :ARG1-of (a / blue.adj|green.adj|\
        brown.adj|black.adj|red.adj|gray.adj|blond.adj|white.adj|cold.adj|dirty.adj|dark.adj|\
        curly.adj)))"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.5
    if_fr: "(v / avoir.v :ARG2 (x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|doigt.n|\
        cheveu.n|dent.n|visage.n|nez.n|oreille.n|genou.n|épaule.n|dos.n|cou.n|gorge.n|lèvre.n|\
        langue.n|cheville.n|poignet.n|peau.n|voix.n :ARG1-of (a / *.adj)))"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.6
    if_fr: "(v / avoir.v :ARG2 (x / cheveu.n|peau.n :ARG1-of (a / *.adj)))"

  # A form of address has no article.
  - {en: "(x :det none)", fr: "(x :det none)", only: fr-en, cost: -0.1, if_fr: "(v :vocative x)"}

  # A people is named with "the", so a bare "French" is the language.
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    only: en-fr
    cost: 2
    required: en-fr
    if_en: "(x / *_people.n)"

  - en: "(x :det def :ARG1-of (w / whole.adj|entire.adj))"
    fr: "(x :det def :whole (w / tout.det))"
    only: en-fr
    cost: -0.3
    unless_en: "(x / world.n)"
  - en: "(x :poss y :ARG1-of (w / whole.adj|entire.adj))"
    fr: "(x :poss y :whole (w / tout.det))"
    cost: -0.3
    if_en: "(y :class pronoun)"
    if_fr: "(x / famille.n|vie.n|corps.n)"
  - {en: "(x / people.n)", fr: "(x / personne.n)", only: en-fr, cost: -0.5, if_en: "(x :count n)"}
  - en: "(x / people.n)"
    fr: "(x / personne.n)"
    only: en-fr
    cost: -0.5
    if_en: "(x :quant (q / several.det|a_few.det|some.det|how_many.det))"

  # An infinitive after a noun seldom means that something is given to the noun.
  - en: "(x :task v)"
    fr: "(x :task v)"
    only: en-fr
    cost: 1.5
    required: en-fr
    if_en: "(x :poss y)"
  - en: "(x :rel r)"
    fr: "(x :rel r)"
    only: en-fr
    cost: 1
    required: en-fr
    if_en: "(r / have_done.v)"
  - en: "(x :rel r)"
    fr: "(x :rel r)"
    only: en-fr
    cost: 1.5
    required: en-fr
    if_en: "(v / spend.v|waste.v :ARG2 x)"
    unless_en: "(r :tense t)"
  - en: "(x :task v)"
    fr: "(x :task v)"
    only: en-fr
    cost: 2
    required: en-fr
    if_en: "(v :ARG3 y)"
    unless_en: "(v / tell.v|say.v|ask.v|give.v|show.v|offer.v :ARG2 x)"

  # Languages and abstractions are definite in French.
  - en: "(x :det mass)"
    fr: "(x :det none)"
    cost: {en-fr: -1.5, fr-en: 0}
    if_en: "(v / speak.v :ARG2 (x / french.n|english.n|japanese.n|chinese.n|german.n|spanish.n|\
        italian.n|russian.n|portuguese.n|arabic.n|korean.n|latin.n|greek.n|dutch.n|esperanto.n))"
    if_fr: "(v / parler.v :ARG2 x)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    only: en-fr
    cost: -1
    if_en: "(x / french.n|english.n|japanese.n|chinese.n|german.n|spanish.n|italian.n|russian.n|\
        portuguese.n|arabic.n|korean.n|latin.n|greek.n|dutch.n|esperanto.n)"
    unless_en: "(p / of.prep :ARG2 x)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    only: fr-en
    cost: -1
    if_fr: "(x / français.n|anglais.n|japonais.n|chinois.n|allemand.n|espagnol.n|italien.n|\
        russe.n|portugais.n|arabe.n|coréen.n|latin.n|grec.n|néerlandais.n|espéranto.n)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (p / *.prep))"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    only: en-fr
    cost: -0.5
    if_en: "(x / life.n|love.n|death.n|nature.n|happiness.n|freedom.n|peace.n|war.n|science.n|\
        history.n|society.n|health.n|honesty.n|friendship.n|marriage.n|beauty.n|art.n|\
        poverty.n|violence.n|religion.n|politics.n|education.n|technology.n|success.n|\
        patience.n|silence.n|knowledge.n|mathematics.n|physics.n|chemistry.n|biology.n|\
        literature.n|philosophy.n|humanity.n|justice.n|democracy.n|reality.n|crime.n|cancer.n|\
        breakfast.n|lunch.n|dinner.n|supper.n|summer.n|winter.n|spring.n|autumn.n|fall.n)"
    unless_en:
      - "(v / have.v|need.v|there_be.v|give.v|without.prep|with.prep :ARG2 x)"
      - "(n / kind.n|sort.n|type.n|lot.n|bit.n|lack.n|moment.n :ARG1-of (p / of.prep :ARG2 x))"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.5
    if_fr: "(x / vie.n|amour.n|mort.n|nature.n|bonheur.n|liberté.n|paix.n|science.n|\
        informatique.n|malchance.n|alcool.n|tabac.n|respect.n|santé.n|honnêteté.n|amitié.n|\
        beauté.n|art.n|pauvreté.n|violence.n|religion.n|politique.n|éducation.n|technologie.n|\
        succès.n|patience.n|mathématiques.n|physique.n|chimie.n|biologie.n|littérature.n|\
        philosophie.n|humanité.n|justice.n|démocratie.n|réalité.n|cancer.n|petit_déjeuner.n|\
        déjeuner.n|dîner.n|souper.n|hiver.n|printemps.n|automne.n|été.n|tennis.n|football.n|\
        golf.n|baseball.n)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :whole w)"]
  - en: "(x :det indef)"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.5
    if_fr: "(x / gens.n|chose.n :number pl)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :whole w)"]
  - en: "(x :det indef)"
    fr: "(x :det def)"
    only: en-fr
    cost: -0.5
    if_en: "(x / people.n)"
    unless_en: ["(v / there_be.v :ARG2 x)", "(x :rel r)", "(p / of.prep :ARG2 x)"]
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    only: en-fr
    cost: -0.5
    if_en: "(p / about.prep|against.prep|for.prep|like.prep :ARG2 x)"
    unless_en: ["(x :det indef :number sg)", "(x :class time)"]
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    only: en-fr
    cost: -0.5
    if_en: "(a :than x)"
    unless_en: "(x :det indef :number sg)"

  # Games have no article in English.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.5
    if_fr: "(v / jouer_à.v :ARG2 x)"
    unless_fr: "(x / piano.n|guitare.n|violon.n|jeu.n)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.4
    if_fr: "(v / jouer_à.v :ARG2 (x :number pl))"

  # A noun with its own infinitive is definite in French: le temps de lire.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    cost: -0.5
    if_en: "(x :ARG2 v)"
    if_fr: "(x / temps.n|permission.n :ARG2 v)"

  # A part of a known place, and what belongs to a day.
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def)))"
    only: en-fr
    cost: -0.2
    if_en:
      - "(x / door.n|window.n|ceiling.n|floor.n|wall.n|table.n|key.n|light.n|roof.n|gate.n|\
        entrance.n :det def)"
      - "(y / bathroom.n|kitchen.n|bedroom.n|living_room.n|room.n|office.n|car.n|house.n|\
        school.n|garage.n|garden.n|church.n|hotel.n)"
  - en: "(x :poss y)"
    fr: "(x :det def :ARG1-of (p / de.prep :ARG2 y))"
    only: fr-en
    cost: -0.5
    if_fr: "(y / aujourd'hui.adv|demain.adv|hier.adv)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det indef)))"
    only: fr-en
    cost: -0.2
    if_fr: "(x / collier.n|magasin.n|salle.n|marchand.n|vendeur.n)"
    unless_fr: "(y :ARG1-of m)"

  - en: "(x :det none)"
    fr: "(x :det none)"
    cost: -0.1
    if_en: "(x / mother.n|father.n|mom.n|dad.n|grandma.n|grandpa.n)"
    if_fr: "(x / maman.n|papa.n|mère.n|père.n|grand-mère.n|grand-père.n|mamie.n|papi.n)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    only: en-fr
    cost: -0.3
    if_en: "(v :ARG2 x :voice passive :tense past)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.2
    if_fr: "(a :than (x :number pl))"
    unless_fr: ["(x :ARG1-of m)", "(x :rel r)", "(x / celui.n)"]

  # Kind of car, genre de voiture.
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det none)))"
    fr: "(x :compound y)"
    cost: -1
    if_en: "(x / kind.n|sort.n|type.n)"
    if_fr: "(x / genre.n|sorte.n|type.n|espèce.n)"

  # "De" and a bare noun make a compound, unless the first noun measures the second.
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det mass)))"
    only: fr-en
    cost: -0.2
    unless_fr:
      - "(x / tasse.n|verre.n|bouteille.n|morceau.n|tranche.n|kilo.n|litre.n|boîte.n|sac.n|\
        paquet.n|bol.n|feuille.n|goutte.n|quantité.n|manque.n|genre.n|sorte.n|type.n|espèce.n|\
        bout.n|tas.n|cuillère.n|assiette.n|pot.n|part.n|sentiment.n|signe.n|source.n|forme.n|\
        moment.n|acte.n|perte.n|niveau.n|année.n|an.n|jour.n|heure.n|minute.n|absence.n|\
        besoin.n|esprit.n|reste.n|excès.n|question.n|gramme.n|tonne.n|somme.n)"
      - "(y :ARG1-of m)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det none)))"
    only: fr-en
    cost: 0.2
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 y))"
    only: fr-en
    cost: -0.2
    if_fr: "(y / \"Noël\")"
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det indef)))"
    fr: "(x :compound y)"
    only: fr-en
    cost: -0.2
    if_fr:
      - "(y :number pl)"
      - "(x / groupe.n|paire.n|tas.n|boîte.n|paquet.n|sac.n|douzaine.n|nombre.n|liste.n|série.n|\
        collection.n|foule.n|bande.n|bouquet.n|pile.n)"
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det mass)))"
    fr: "(x :compound y)"
    only: fr-en
    cost: 1
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det indef)))"
    fr: "(x :compound y)"
    only: fr-en
    cost: 0.8
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    only: fr-en
    cost: -0.3
    if_fr:
      - "(x :number n)"
      - "(y / bois.n|or.n|argent.n|plastique.n|cuir.n|verre.n|métal.n|papier.n|pierre.n|laine.n|\
        coton.n|soie.n|fer.n|acier.n|brique.n)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    only: en-fr
    cost: -0.3
    if_en: "(y / gold.n|silver.n|plastic.n|leather.n|metal.n|wool.n|cotton.n|silk.n|steel.n)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / à.prep :ARG2 (y :det def)))"
    cost: -0.3
    if_en: "(x / cake.n|pie.n|soup.n|sandwich.n|ice_cream.n|sauce.n|tart.n)"
    if_fr: "(x / gâteau.n|tarte.n|soupe.n|sandwich.n|glace.n|sauce.n)"
