# Senses that the context chooses, into English: language.
format: 1

nouns:
  history:
    - fr: histoire
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / leçon.n|cours.n|professeur.n|prof.n|examen.n|musée.n|enseignant.n|devoir.n|\
        devoirs.n :compound x)"
    - fr: histoire
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / leçon.n|cours.n|professeur.n|prof.n|examen.n|musée.n|enseignant.n|devoir.n|\
        devoirs.n :ARG1-of (p / de.prep :ARG2 x))"
    - fr: histoire
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y :class place)))"
    - fr: histoire
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / américain.adj|japonais.adj|français.adj|européen.adj|ancien.adj|moderne.adj|\
        mondial.adj|chinois.adj|contemporain.adj|humain.adj|récent.adj|anglais.adj|naturel.adj \
        :ARG1 x)"
      unless_fr: "(x :det indef)"
    - fr: histoire
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / monde.n|humanité.n|art.n|pays.n|ville.n|\
        entreprise.n|science.n|musique.n|civilisation.n)))"
    - {fr: histoire, mainly: fr-en, cost: -0.5, if_fr: "(y / se_répéter.v|enseigner.v :ARG1 x)"}
    - {fr: histoire, mainly: fr-en, cost: -0.5, if_fr: "(y / en.prep :ARG2 x)"}
    - fr: histoire
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / cours.n|spécialiste.n :ARG1-of (p1 / de.prep :ARG2 x))", "(x :det def)"]
    - fr: histoire
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / détester.v|adorer.v|aimer.v|préférer.v :ARG2 x)", "(x :det def :number sg)"]
      unless_fr: ["(x :ARG1-of y4)", "(x :rel y5)"]
  map:
    - fr: carte
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / tracer.v|dessiner.v|consulter.v|déplier.v|étudier.v|lire.v|vérifier.v|\
        regarder.v :ARG2 x)"
    - fr: carte
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / monde.n|ville.n|région.n|pays.n|métro.n|trésor.n))"
    - fr: carte
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / monde.n|ville.n|région.n|pays.n|métro.n|\
        trésor.n)))"
    - {fr: carte, mainly: fr-en, cost: -0.5, if_fr: "(y / indiquer.v|montrer.v :ARG1 x)"}
    - {fr: carte, mainly: fr-en, cost: -0.5, if_fr: "(y / selon.prep|d'après.prep :ARG2 x)"}
    - {fr: carte, mainly: fr-en, cost: -0.5, if_fr: "(y / détaillé.adj|géographique.adj :ARG1 x)"}
  matter:
    - {fr: question, mainly: fr-en, cost: -0.5, if_fr: "(x :det indef :compound y1)"}
    - fr: question
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1-of (y1 / de.prep))", "(x :det indef)"]
    - fr: question
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / urgent.adj|pressant.adj|grave.adj :ARG1 x)"
  menu:
    - fr: carte
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / apporter.v|demander.v :ARG2 x)", "(x :det def)"]
      unless_fr: ["(x :ARG1-of y3)", "(x :compound y4)"]
  note:
    - {fr: mot, mainly: fr-en, cost: -0.5, if_fr: "(y / laisser.v|glisser.v|griffonner.v :ARG2 x)"}
    - fr: mot
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / petit.adj :ARG1 x)", "(y2 / écrire.v|envoyer.v :ARG2 x)", "(x :det indef)"]
  offer:
    - fr: proposition
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / faire.v|accepter.v|refuser.v|décliner.v :ARG2 x)"
      unless_fr:
        - "(x :compound (y2 / mariage.n|loi.n))"
        - "(x :ARG1-of (p2 / de.prep :ARG2 (y2 / mariage.n|loi.n)))"
  panel:
    - {fr: panneau, mainly: fr-en, cost: -0.5, if_fr: "(y / solaire.adj :ARG1 x)"}
    - fr: panneau
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / bois.n|contrôle.n|commande.n|verre.n))"
    - fr: panneau
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / bois.n|contrôle.n|commande.n|verre.n)))"
  relation:
    - fr: rapport
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / sexuel.adj|humain.adj|amical.adj|bon.adj|étroit.adj|social.adj :ARG1 x)"
        - "(x :number pl)"
  sense:
    - fr: sens
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / avoir.v :ARG2 x)"
      unless_fr: "(x :ARG1-of (y2 / *.adj))"
    - fr: sens
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / humour.n|orientation.n|responsabilité.n|devoir.n|justice.n|\
        honneur.n|affaire.n|rythme.n|réalité.n))"
    - fr: sens
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / humour.n|orientation.n|responsabilité.n|\
        devoir.n|justice.n|honneur.n|affaire.n|rythme.n|réalité.n)))"
    - {fr: sens, mainly: fr-en, cost: -0.5, if_fr: "(x :count y)"}
    - fr: sens
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :number pl)"
      unless_fr: "(x :ARG1-of (y2 / de.prep))"
    - fr: sens
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / en.prep|dans.prep :ARG2 x)", "(x :det indef)"]
    - {fr: sens, mainly: fr-en, cost: -0.5, if_fr: "(y / aigu.adj|commun.adj|pratique.adj :ARG1 x)"}
  short story:
    - fr: nouvelle
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / écrire.v|publier.v :ARG2 x)", "(x :number sg)"]
    - {fr: nouvelle, mainly: fr-en, cost: -0.5, if_fr: "(y / auteur.n :compound x)"}
    - fr: nouvelle
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / auteur.n :ARG1-of (p / de.prep :ARG2 x))"
  speech:
    - {fr: parole, mainly: fr-en, cost: -0.5, if_fr: "(y / liberté.n|don.n|usage.n :compound x)"}
    - fr: parole
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / liberté.n|don.n|usage.n :ARG1-of (p / de.prep :ARG2 x))"
    - {fr: parole, mainly: fr-en, cost: -0.5, if_fr: "(y / perdre.v|retrouver.v :ARG2 x)"}
  tip:
    - {fr: conseil, mainly: fr-en, cost: -0.5, if_fr: "(x :count y)"}
    - fr: conseil
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / quelques.adj|petit.adj :ARG1 x)", "(x :number pl)"]

rules:
  - en: "(x / lyrics.n :number pl)"
    fr: "(x / parole.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(x :compound (y1 / chanson.n))", "(x :number pl)"]
  - en: "(x / lyrics.n :number pl)"
    fr: "(x / parole.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(x :ARG1-of (p1 / de.prep :ARG2 (y1 / chanson.n)))", "(x :number pl)"]
  - en: "(x / lyrics.n :number pl)"
    fr: "(x / parole.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(y1 / chanter.v|écrire.v|connaître.v|oublier.v|apprendre.v :ARG2 x)"
      - "(x :number pl :det def)"
  - en: "(x / fuss.n :number sg)"
    fr: "(x / histoire.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / faire.v :ARG2 x)"
  - en: "(x / fuss.n :number sg :det mass)"
    fr: "(x / histoire.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / faire.v :ARG2 x)"
