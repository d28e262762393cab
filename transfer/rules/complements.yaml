# Of, from and about, and the nouns that choose their own preposition.
format: 1

rules:
  # What is "of" beside a noun is "from" beside a verb.
  - en: "(p / from.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / venir.v|revenir.v|partir.v|sortir.v|tomber.v|arriver.v|rentrer.v|sauter.v|\
        recevoir.v|tirer.v|retirer.v|enlever.v :ARG1-of p)"
    unless_fr: "(v :ARG2 z)"
  - en: "(p / with.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: 0.6
    if_fr: "(v / *.v|*.adj :ARG1-of p)"
    unless_fr:
      - "(p :ARG2 (y :class place|human|time|pronoun))"
      - "(p :ARG2 (y :poss z))"
      - "(p :ARG2 (y :quant q))"
      - "(p :ARG2 (y :det def))"
      - "(v / être.v|avoir.v|vouloir.v|devenir.v)"
  - en: "(p / from.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(p :tense t :ARG2 (y :class place))"
  - en: "(p / from.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(n / lettre.n|message.n|cadeau.n|appel.n|nouvelle.n|réponse.n :ARG1-of p)"
      - "(p :ARG2 (y :class human))"
  - en: "(p / about.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / parler.v|discuter.v|s'entretenir.v|dire.v|penser.v|savoir.v|se_plaindre.v|\
        s'inquiéter.v :ARG1-of p)"
  - en: "(p / by.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: -0.7
    if_fr: ["(n / roman.n|poème.n|tableau.n|chanson.n :det indef :ARG1-of p)", "(p :ARG2 y)"]
    unless_fr: "(y :number m)"
  - en: "(p / to.prep)"
    fr: "(p / de.prep)"
    cost: -0.5
    if_en: "(n / way.n|road.n|key.n|door.n|entrance.n|path.n :ARG1-of p)"
    if_fr: ["(n / chemin.n|route.n :ARG1-of p)", "(p :ARG2 (y :class place))"]
  - en: "(p / from.prep)"
    fr: "(p / en_provenance_de.prep|de_la_part_de.prep)"
    mainly: fr-en
    cost: 0.1
  - {en: "(p / during.prep)", fr: "(p / au_cours_de.prep)", mainly: fr-en}
  - {en: "(p / around.prep)", fr: "(p / aux_alentours_de.prep)", mainly: fr-en}
  - {en: "(p / instead_of.prep)", fr: "(p / à_la_place_de.prep)", mainly: fr-en}
  - en: "(p / for.prep)"
    fr: "(p / de.prep)"
    cost: -0.5
    if_en: "(n / reason.n|desire.n|need.n|number.n|excuse.n :ARG1-of p)"
    if_fr: "(n / raison.n :ARG1-of p)"
  - en: "(p / in.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(n :ARG1-of (a :degree superlative) :ARG1-of p)"
      - "(p :ARG2 (y / classe.n|famille.n|équipe.n|groupe.n|histoire.n))"
  - en: "(p / on.prep)"
    fr: "(p / à.prep)"
    mainly: en-fr
    cost: -0.5
    if_en: "(p :ARG2 (y / page.n|piano.n|guitar.n|line.n))"
    unless_en: "(v / put.v|place.v|lay.v|sit.v|stand.v|write.v :ARG1-of p)"
  - en: "(p / through.prep)"
    fr: "(p / par.prep)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(p :ARG2 (y / fenêtre.n|porte.n|trou.n))"
  - en: "(p / out_of.prep)"
    fr: "(p / de.prep)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / *.v :ARG1-of p)"
  - en: "(p / in.prep)"
    fr: "(p / de.prep)"
    cost: -0.5
    if_en: "(n :ARG1-of (a :degree superlative) :ARG1-of p)"
    if_fr: ["(n :ARG1-of (a :degree superlative) :ARG1-of p)", "(p :ARG2 (y :class place))"]
  - en: "(p / about.prep)"
    fr: "(p / sur.prep)"
    cost: -0.5
    if_en: "(n / book.n|article.n|movie.n|question.n|information.n|report.n|story.n|opinion.n|\
        truth.n :ARG1-of p)"
    if_fr: "(n / livre.n|article.n|film.n|question.n|information.n|opinion.n|vérité.n :ARG1-of p)"
    unless_fr: "(p :ARG2 (y / table.n|bureau.n|étagère.n|lit.n|sol.n))"

  # Nouns that choose their own preposition.
  - en: "(p / at.prep)"
    fr: "(p / dans.prep)"
    mainly: en-fr
    cost: -0.3
    if_en: "(p :ARG2 (y :class place :det indef))"
  - en: "(p / at.prep)"
    fr: "(p / dans.prep)"
    mainly: en-fr
    cost: -0.3
    if_en: "(p :ARG2 (y :class place :quant q))"
  - en: "(p / on.prep :ARG2 (y / floor.n))"
    fr: "(p / à.prep :ARG2 (y / étage.n))"
    mainly: en-fr
    cost: -1
    if_en: "(y :ARG1-of (a / first.adj|second.adj|third.adj|fourth.adj|fifth.adj|sixth.adj|\
        seventh.adj|eighth.adj|ninth.adj|tenth.adj|top.adj|same.adj))"
  - en: "(p / in.prep)"
    fr: "(p / à.prep)"
    cost: -0.5
    if_en: "(p :ARG2 (y / hospital.n|sun.n|shade.n|countryside.n|bed.n|school.n|college.n|\
        office.n|library.n|north.n|south.n|east.n|west.n :det def|none))"
    if_fr: "(p :ARG2 (y / hôpital.n|soleil.n|ombre.n|campagne.n|lit.n|monde.n|main.n))"
    unless_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
        se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|\
        inviter.v|apporter.v|monter.v|descendre.v :ARG1-of p)"
  - en: "(p / on.prep)"
    fr: "(p / à.prep)"
    cost: -0.5
    if_en: "(p :ARG2 (y / tv.n|television.n|radio.n|phone.n|telephone.n|menu.n|farm.n))"
    if_fr: "(p :ARG2 (y / télé.n|télévision.n|radio.n|téléphone.n|mur.n|plafond.n|menu.n|étage.n))"
  - en: "(p / on.prep)"
    fr: "(p / dans.prep)"
    cost: -0.5
    if_en: "(p :ARG2 (y / train.n|bus.n|plane.n|street.n|subway.n|team.n))"
    if_fr: "(p :ARG2 (y / train.n|bus.n|avion.n|métro.n|équipe.n))"
  - en: "(p / in.prep)"
    fr: "(p / sur.prep)"
    cost: -0.5
    if_en: "(p :ARG2 (y / picture.n|photo.n|photograph.n))"
    if_fr: "(p :ARG2 (y / photo.n|photographie.n))"
  - en: "(p / in.prep)"
    fr: "(p / sous.prep)"
    cost: -0.5
    if_en: "(p :ARG2 (y / rain.n|shower.n))"
    if_fr: "(p :ARG2 (y / pluie.n|douche.n))"
  - en: "(y :det mass)"
    fr: "(y :det def)"
    cost: -0.5
    if_en: "(v / watch.v :ARG2 (y / tv.n|television.n))"
    if_fr: "(v / regarder.v :ARG2 (y / télé.n|télévision.n))"
  - en: "(y :det mass)"
    fr: "(y :det def)"
    cost: -0.5
    if_en:
      - "(y / tv.n|television.n|work.n)"
      - "(p / on.prep|at.prep|to.prep|after.prep|before.prep|from.prep :ARG2 y)"
    if_fr: ["(y / télé.n|télévision.n|travail.n)", "(p / à.prep|après.prep|avant.prep :ARG2 y)"]
    unless_fr: ["(y :ARG1-of m)", "(y :rel r)"]
