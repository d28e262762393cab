# Where French "le" names a whole kind, and English has no article.
format: 1

rules:
  # An adjective only names a narrower kind: classical music, public opinion.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x / musique.n|énergie.n|culture.n|opinion.n|vie.n|nature.n|croissance.n|amour.n|art.n|\
        littérature.n|histoire.n|cuisine.n|nourriture.n|médecine.n|science.n|technologie.n|\
        société.n|éducation.n|poésie.n|grammaire.n|architecture.n|mariage.n|commerce.n|bonheur.n|\
        liberté.n|paix.n|santé.n|sécurité.n|intelligence.n|activité.n|exercice.n|pollution.n|\
        comportement.n|progrès.n|développement.n|philosophie.n|politique.n|vin.n|thé.n|chocolat.n \
        :number sg :ARG1-of (a / classique.adj|moderne.adj|populaire.adj|traditionnel.adj|\
        contemporain.adj|solaire.adj|nucléaire.adj|atomique.adj|électrique.adj|public.adj|\
        humain.adj|économique.adj|social.adj|mondial.adj|international.adj|physique.adj|mental.adj|\
        artificiel.adj|véritable.adj|vrai.adj|quotidien.adj|éternel.adj|occidental.adj|\
        oriental.adj|européen.adj|américain.adj|japonais.adj|chinois.adj|français.adj|anglais.adj|\
        italien.adj|allemand.adj|espagnol.adj|russe.adj|indien.adj|mexicain.adj|grec.adj|\
        coréen.adj|homosexuel.adj|épicé.adj|urbain.adj|rural.adj|médical.adj|supérieur.adj))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (p / *.prep))", "(a :degree d)", "(x :whole w)"]

  # What one fears, believes in or is interested in.
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / croire.v|avoir_peur.v|avoir_horreur.v|craindre.v|haïr.v|supporter.v|croire_en.v|\
        s'intéresser.v|collectionner.v|se_méfier.v|mépriser.v|allergique.adj|sensible.adj|\
        accro.adj|opposé.adj|passionné.adj|fou.adj|friand.adj|destiné.adj|réservé.adj|interdit.adj \
        :ARG2 (x :number pl))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (p / *.prep))", "(x :whole w)", "(x :count n)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / avoir_horreur.v|haïr.v|supporter.v|croire_en.v|s'intéresser.v|enseigner.v|\
        apprécier.v|obéir.v|allergique.adj|sensible.adj|accro.adj|opposé.adj|passionné.adj :ARG2 x)"
      - "(x / musique.n|histoire.n|critique.n|autorité.n|poussière.n|lait.n|café.n|thé.n|vin.n|\
        bière.n|chocolat.n|viande.n|poisson.n|fromage.n|bruit.n|douleur.n|chaleur.n|magie.n|mode.n|\
        danse.n|cuisine.n|opéra.n|argent.n|mariage.n|guerre.n|économie.n|droit.n|peinture.n|\
        sucre.n|lumière.n|fumée.n)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (p / *.prep))", "(x :whole w)"]

  # People and animals, as classes.
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(v / comprendre.v|respecter.v|attirer.v|connaître.v|plaire.v|traiter.v|envers.prep|\
        comme.prep|contre.prep|chez.prep :ARG2 (x :number pl))"
      - "(x / femme.n|homme.n|fille.n|garçon.n|enfant.n|adulte.n|adolescent.n|étranger.n|animal.n|\
        chien.n|chat.n|humain.n|jeune.n)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (p / *.prep))", "(x :whole w)", "(x :count n)"]
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(a / *.adj :tense present :ARG1-of (p / pour.prep|avec.prep :ARG2 x))"
      - "(x :number pl :class human|animal)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (q / *.prep))", "(x :whole w)", "(x :count n)"]
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr: ["(x / femme.n|homme.n|débutant.n|adulte.n|humain.n :number pl)", "(v :tense present)"]
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of m)"
      - "(x :whole w)"
      - "(x :count n)"
      - "(w :tense past)"
      - "(w :of x)"
      - "(w / *.prep|*.adv :ARG1 x)"
      - "(w :progressive +)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(a :than (x :number pl) :tense present :ARG1 (s :number pl :det def))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (p / *.prep))", "(x / celui.n)", "(x :count n)"]
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(p / comme.prep :tense present :ARG1 x :ARG2 y)"
    unless_fr: ["(x :number sg)", "(x :rel r)", "(x :ARG1-of (q / *.prep))", "(x :whole w)"]
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(p / entre.prep|après.prep|avant.prep :ARG2 (x / repas.n|cours.n :number pl))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :count n)"]
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(x / celui.n :number pl :ARG1-of (a / autre.adj))"
      - "(v / aider.v|juger.v|respecter.v|critiquer.v|blâmer.v|traiter.v|écouter.v|imiter.v|\
        divertir.v|se_moquer.v|se_soucier.v|envers.prep|gentil.adj :ARG2 x)"
    unless_fr: ["(x :whole w)", "(w :tense past)"]
