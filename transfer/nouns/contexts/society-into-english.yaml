# Senses that the context chooses, into English: society.
format: 1

nouns:
  attack:
    - fr: crise
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / asthme.n|panique.n|angoisse.n|foie.n))"
    - fr: crise
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / asthme.n|panique.n|angoisse.n|foie.n)))"
  chord:
    - {fr: accord, mainly: fr-en, cost: -0.5, if_fr: "(y / jouer.v|plaquer.v :ARG2 x)"}
    - fr: accord
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / guitare.n|chanson.n|piano.n))"
    - fr: accord
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / guitare.n|chanson.n|piano.n)))"
  condition:
    - fr: état
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / critique.adj|stable.adj|bon.adj|mauvais.adj|parfait.adj|excellent.adj|\
        grave.adj :ARG1 x)"
    - fr: état
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / patient.n|malade.n|blessé.n|route.n)))"
    - fr: état
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / s'améliorer.v|empirer.v|s'aggraver.v|se_détériorer.v :ARG1 x)", "(x :poss y)"]
  consent:
    - fr: accord
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / donner.v|obtenir.v :ARG2 x)", "(x :poss y)"]
    - {fr: accord, mainly: fr-en, cost: -0.5, if_fr: ["(y / sans.prep :ARG2 x)", "(x :poss y1)"]}
  control:
    - {fr: commande, mainly: fr-en, cost: -0.5, if_fr: ["(y1 / à.prep :ARG2 x)", "(x :number pl)"]}
    - fr: commande
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / prendre.v :ARG2 x)", "(x :number pl :det def)"]
    - fr: commande
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / tableau.n|poste.n|panneau.n :compound x)"
    - fr: commande
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / tableau.n|poste.n|panneau.n :ARG1-of (p / de.prep :ARG2 x))"
  deal: {fr: accord, mainly: fr-en, cost: -0.5, if_fr: "(y / conclure.v|passer.v :ARG2 x)"}
  fit:
    - fr: crise
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / colère.n|jalousie.n|rire.n|rage.n|larme.n|toux.n))"
    - fr: crise
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / colère.n|jalousie.n|rire.n|rage.n|larme.n|\
        toux.n)))"
    - {fr: crise, mainly: fr-en, cost: -0.5, if_fr: "(y / piquer.v :ARG2 x)"}
  law:
    - fr: droit
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / étudier.v|enseigner.v|pratiquer.v|exercer.v :ARG2 x)"
      unless_fr: ["(x :poss y2)", "(x :ARG2 y3)"]
    - {fr: droit, mainly: fr-en, cost: -0.5, if_fr: ["(y / en.prep :ARG2 x)", "(x :det none)"]}
    - fr: droit
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / faculté.n|professeur.n|étude.n|cours.n|école.n|étudiant.n :compound x)"
    - fr: droit
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / faculté.n|professeur.n|étude.n|cours.n|école.n|étudiant.n :ARG1-of (p / \
        de.prep :ARG2 x))"
    - fr: droit
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / international.adj|pénal.adj|civil.adj :ARG1 x)", "(x :number sg)"]
      unless_fr: "(x :poss y3)"
  policy:
    - {fr: politique, mainly: fr-en, cost: -0.5, if_fr: "(x :poss y)"}
    - {fr: politique, mainly: fr-en, cost: -0.5, if_fr: "(x :det indef)"}
    - fr: politique
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / étranger.adj|économique.adj|nouveau.adj|monétaire.adj|fiscal.adj|intérieur.adj|\
        bon.adj|social.adj|actuel.adj :ARG1 x)"
    - {fr: politique, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1-of (y / de.prep))"}
    - {fr: politique, mainly: fr-en, cost: -0.5, if_fr: "(x :compound y)"}
    - {fr: politique, mainly: fr-en, cost: -0.5, if_fr: "(x :quant (y / ce.det))"}
    - {fr: politique, mainly: fr-en, cost: -0.5, if_fr: "(x :number pl)"}
    - fr: politique
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / dicter.v|changer.v|appliquer.v|adopter.v|mener.v|modifier.v|suivre.v :ARG2 x)"
        - "(x :det def)"
  security:
    - fr: sécurité
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / caméra.n|système.n|garde.n|service.n|contrôle.n|conseil.n|faille.n|force.n|\
        code.n|alarme.n|responsable.n|chef.n :compound x)"
    - fr: sécurité
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / caméra.n|système.n|garde.n|service.n|contrôle.n|conseil.n|faille.n|force.n|\
        code.n|alarme.n|responsable.n|chef.n :ARG1-of (p / de.prep :ARG2 x))"
    - fr: sécurité
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / national.adj|social.adj|informatique.adj|financier.adj|haut.adj :ARG1 x)"
    - {fr: sécurité, mainly: fr-en, cost: -0.5, if_fr: "(y / appeler.v|renforcer.v :ARG2 x)"}
  society:
    - fr: société
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :det def :number sg)"
      unless_fr:
        - "(x :ARG1-of y3)"
        - "(x :compound y4)"
        - "(y5 / directeur.n|président.n|patron.n|employé.n|nom.n|siège.n|propriétaire.n|\
          fondateur.n|bureau.n|produit.n :ARG1-of (p5 / de.prep :ARG2 x))"
        - "(y6 / faire.v|fabriquer.v|produire.v|vendre.v|employer.v|embaucher.v|annoncer.v|\
          décider.v|licencier.v|perdre.v|offrir.v|payer.v :ARG1 x)"
        - "(y7 / président.n|directeur.n|siège.n|employé.n|nom.n|patron.n|propriétaire.n :ARG1-of \
          (p7 / de.prep :ARG2 x))"
        - "(y8 / travailler.v :ARG1-of (p8 / pour.prep|dans.prep :ARG2 x))"
        - "(y9 / quitter.v|fonder.v|diriger.v|créer.v|racheter.v|vendre.v|rejoindre.v :ARG2 x)"
    - fr: société
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / moderne.adj|humain.adj|civilisé.adj|actuel.adj|occidental.adj|secret.adj|\
        démocratique.adj|juste.adj|contemporain.adj|organisé.adj|haut.adj|primitif.adj|\
        industriel.adj|libre.adj :ARG1 x)"
    - {fr: société, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / consommation.n))"}
    - fr: société
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / consommation.n)))"
    - {fr: société, mainly: fr-en, cost: -0.5, if_fr: "(y / en.prep :ARG2 x)"}
    - fr: société
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / vivre.v :ARG1-of (p / dans.prep :ARG2 x))"
  stroke:
    - fr: attaque
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / avoir.v|faire.v :ARG2 x)", "(x :det indef)"]
      unless_fr: ["(x :compound y3)", "(x :ARG1-of (y4 / *.adj))"]
    - {fr: attaque, mainly: fr-en, cost: -0.5, if_fr: "(y / cérébral.adj :ARG1 x)"}

rules:
  - en: "(x / violence.n :number sg)"
    fr: "(x / violence.n :number pl)"
    mainly: fr-en
    cost: -0.5
  - en: "(x / violence.n :number sg :det mass)"
    fr: "(x / violence.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
