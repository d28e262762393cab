# Senses that the context chooses, into English: language.
format: 1

nouns:
  application:
    - fr: demande
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / visa.n|emploi.n|prêt.n|passeport.n|admission.n|bourse.n|\
        inscription.n))"
    - fr: demande
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / visa.n|emploi.n|prêt.n|passeport.n|admission.n|\
        bourse.n|inscription.n)))"
    - {fr: demande, mainly: fr-en, cost: -0.5, if_fr: "(y / remplir.v|déposer.v :ARG2 x)"}
    - {fr: demande, mainly: fr-en, cost: -0.5, if_fr: "(y / formulaire.n :compound x)"}
    - fr: demande
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / formulaire.n :ARG1-of (p / de.prep :ARG2 x))"
  bill:
    - fr: note
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / payer.v|régler.v|partager.v|demander.v|apporter.v :ARG2 x)"
    - fr: note
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / avoir.v :ARG2 x)", "(x :det def :number sg)"]
    - fr: note
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / téléphone.n|hôtel.n|restaurant.n|gaz.n|électricité.n))"
    - fr: note
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / téléphone.n|hôtel.n|restaurant.n|gaz.n|\
        électricité.n)))"
    - {fr: note, mainly: fr-en, cost: -0.5, if_fr: "(x :mood fragment :det def :number sg)"}
    - fr: note
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y2 / sur.prep :ARG2 x)"
        - "(y3 / mettre.v :ARG1-of (p3 / sur.prep :ARG2 x))"
        - "(x :det def :number sg)"
  clause:
    - {fr: proposition, mainly: fr-en, cost: -0.5, if_fr: "(y / relatif.adj|principal.adj :ARG1 x)"}
  connection:
    - fr: rapport
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / entre.prep|avec.prep :ARG2 (y / chose.n|affaire.n|fait.n|\
        événement.n|meurtre.n|accident.n)))"
    - {fr: rapport, mainly: fr-en, cost: -0.5, if_fr: "(x :quant (y / aucun.det|quel.det))"}
    - {fr: rapport, mainly: fr-en, cost: -0.5, if_fr: ["(y / voir.v :ARG2 x)", "(x :det def)"]}
    - {fr: rapport, mainly: fr-en, cost: -0.5, if_fr: "(y / sans.prep|en.prep :ARG2 x)"}
  council:
    - fr: conseil
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / municipal.adj|général.adj|régional.adj|national.adj :ARG1 x)"
    - fr: conseil
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / sécurité.n|classe.n|guerre.n|ministre.n))"
    - fr: conseil
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / sécurité.n|classe.n|guerre.n|ministre.n)))"
    - fr: conseil
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / membre.n|réunion.n|président.n|séance.n :ARG1-of (p / de.prep :ARG2 x))"
    - fr: conseil
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / voter.v|décider.v|se_réunir.v|approuver.v :ARG1 x)"
  demand:
    - {fr: demande, mainly: fr-en, cost: -0.5, if_fr: "(c :op1 (y / offre.n) :op2 x)"}
    - fr: demande
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / fort.adj|croissant.adj|élevé.adj|faible.adj :ARG1 x)"
    - fr: demande
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / augmenter.v|baisser.v|dépasser.v|diminuer.v :ARG1 x)"
    - fr: demande
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y2 / refléter.v|satisfaire.v|dépasser.v|stimuler.v :ARG2 x)"
        - "(x :det def :number sg)"
      unless_fr: "(x :ARG1-of y4)"
  diary:
    - {fr: journal, mainly: fr-en, cost: -0.5, if_fr: "(y / tenir.v :ARG2 x)"}
    - {fr: journal, mainly: fr-en, cost: -0.5, if_fr: ["(y1 / écrire.v :ARG2 x)", "(x :poss y)"]}
    - fr: journal
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / dans.prep :ARG2 x)"
        - "(y2 / écrire.v|noter.v :ARG1-of (p2 / dans.prep :ARG2 x))"
        - "(x :poss y)"
  direction:
    - fr: sens
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / inverse.adj|opposé.adj|contraire.adj :ARG1 x)"
    - fr: sens
      mainly: fr-en
      cost: -1.2
      if_fr: ["(y / autre.adj|mauvais.adj|bon.adj|même.adj :ARG1 x)", "(y1 / dans.prep :ARG2 x)"]
    - fr: sens
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / tourner.v|aller.v|partir.v|rouler.v|courir.v :ARG1-of (p / dans.prep :ARG2 x))"
  floor:
    - fr: parole
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / prendre.v|donner.v :ARG2 x)", "(x :det def :number sg)"]
  fuss: {fr: histoire, mainly: fr-en, cost: -0.5, if_fr: "(x :det indef :whole y1)"}
  grade:
    - fr: note
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / bon.adj|mauvais.adj|excellent.adj|élevé.adj|médiocre.adj|scolaire.adj|\
        moyen.adj|parfait.adj :ARG1 x)"
    - fr: note
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :number pl :poss y1)"
      unless_fr: "(y3 / lire.v|relire.v|consulter.v|prendre.v|emprunter.v|prêter.v|copier.v :ARG2 \
        x)"
    - {fr: note, mainly: fr-en, cost: -0.5, if_fr: "(y / obtenir.v :ARG2 x)"}
    - fr: note
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / en.prep|à.prep :ARG2 (y / français.n|anglais.n|japonais.n|\
        chinois.n|allemand.n|espagnol.n|italien.n|russe.n|portugais.n|arabe.n|coréen.n|latin.n|\
        grec.n|mathématiques.n|maths.n|histoire.n|physique.n|chimie.n|biologie.n|science.n|\
        géographie.n|philosophie.n|musique.n|examen.n|test.n)))"
  headline:
    - fr: titre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / journal.n)))"
    - {fr: titre, mainly: fr-en, cost: -0.5, if_fr: "(y / gros.adj :ARG1 x)"}
    - fr: titre
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / faire.v|lire.v :ARG2 x)", "(x :number pl)"]
