# Where French "le" names a whole kind, and English has no article.
format: 1

rules:
  # Abstractions, subjects of study, games, illnesses and meals.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x / vie.n|amour.n|mort.n|nature.n|bonheur.n|liberté.n|paix.n|science.n|informatique.n|\
        malchance.n|alcool.n|tabac.n|respect.n|santé.n|honnêteté.n|amitié.n|beauté.n|art.n|\
        pauvreté.n|violence.n|religion.n|politique.n|éducation.n|technologie.n|succès.n|patience.n|\
        mathématiques.n|physique.n|chimie.n|biologie.n|littérature.n|philosophie.n|humanité.n|\
        justice.n|démocratie.n|réalité.n|cancer.n|petit_déjeuner.n|déjeuner.n|dîner.n|souper.n|\
        hiver.n|printemps.n|automne.n|été.n|tennis.n|football.n|golf.n|baseball.n|chance.n|\
        plaisir.n|espoir.n|courage.n|sagesse.n|haine.n|jalousie.n|colère.n|tristesse.n|solitude.n|\
        ennui.n|curiosité.n|ignorance.n|innocence.n|gentillesse.n|politesse.n|générosité.n|\
        égalité.n|esclavage.n|racisme.n|terrorisme.n|chômage.n|inflation.n|pollution.n|\
        corruption.n|richesse.n|gloire.n|jeunesse.n|vieillesse.n|enfance.n|retraite.n|suicide.n|\
        sommeil.n|faim.n|soif.n|stress.n|silence.n|perfection.n|discipline.n|confiance.n|\
        imagination.n|intelligence.n|créativité.n|optimisme.n|pessimisme.n|fierté.n|orgueil.n|\
        sécurité.n|hygiène.n|agriculture.n|tourisme.n|commerce.n|astronomie.n|astrologie.n|\
        géographie.n|psychologie.n|sociologie.n|géométrie.n|algèbre.n|maths.n|grammaire.n|poésie.n|\
        architecture.n|photographie.n|médecine.n|électricité.n|gravité.n|capitalisme.n|\
        communisme.n|socialisme.n|christianisme.n|bouddhisme.n|islam.n|paradis.n|enfer.n|destin.n|\
        hasard.n|tuberculose.n|diabète.n|sida.n|paludisme.n|pneumonie.n|asthme.n|jazz.n|rock.n|\
        karaoké.n|yoga.n|judo.n|karaté.n|basket.n|rugby.n|hockey.n|volley.n|échecs.n|poker.n|ski.n|\
        natation.n|jogging.n|camping.n|lecture.n|jardinage.n|sport.n|humour.n|\
        réchauffement_climatique.n|fruits_de_mer.n|pollen.n)"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of m)"
      - "(x :whole w)"
      - "(x :ARG2 v)"
      - "(v :ARG2 x :ARG1-of (p / de.prep))"
      - "(x :compound y)"
      - "(v / avoir.v :ARG2 (x / courage.n|patience.n|chance.n|plaisir.n))"
      - "(v / rompre.v|briser.v :ARG2 (x / silence.n))"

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

  # A substance, when something general is said of it.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(x / argent.n|eau.n|or.n|fer.n|plomb.n|cuivre.n|acier.n|bois.n|papier.n|plastique.n|\
        huile.n|pétrole.n|charbon.n|soufre.n|oxygène.n|hydrogène.n|sel.n|sucre.n|beurre.n|lait.n|\
        viande.n|riz.n|pain.n|fromage.n|café.n|thé.n|vin.n|bière.n|chocolat.n|miel.n|coton.n|\
        laine.n|soie.n|glace.n|sang.n|musique.n|histoire.n|expérience.n|travail.n|mariage.n|\
        guerre.n|pouvoir.n|connaissance.n|peur.n|exercice.n|crime.n|opinion.n|échec.n :number sg)"
      - "(v :tense present :ARG1 x)"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of m)"
      - "(x :whole w)"
      - "(x :compound y)"
      - "(v / *.prep|*.adv)"
      - "(v :perfect +)"
      - "(v :progressive +)"
      - "(v :mood question)"
      - "(v :ARG1-of (m / ici.adv|trop.adv|encore.adv|déjà.adv|aujourd'hui.adv|presque.adv|\
        maintenant.adv))"
      - "(v / chaud.adj|froid.adj|prêt.adj|bon.adj|délicieux.adj|sale.adj|tiède.adj|frais.adj|\
        fini.adj|terminé.adj|vrai.adj|fort.adj|mauvais.adj|profond.adj|clair.adj|glacé.adj|\
        propre.adj|brûlant.adj|cuit.adj|sec.adj|intéressant.adj|long.adj|finir.v|commencer.v|\
        couler.v|monter.v|se_passer.v|se_terminer.v)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(x / argent.n|eau.n|or.n|fer.n|plomb.n|acier.n|bois.n|papier.n|plastique.n|huile.n|sel.n|\
        sucre.n|beurre.n|lait.n|viande.n|riz.n|pain.n|fromage.n|café.n|thé.n|vin.n|bière.n|\
        chocolat.n|poisson.n|poulet.n|bœuf.n|porc.n|air.n|sang.n|musique.n|travail.n :number sg)"
      - "(a :than x)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (p / *.prep))"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(x / argent.n|eau.n|musique.n|histoire.n|mariage.n|guerre.n|travail.n|pouvoir.n|temps.n :number \
        sg)"
      - "(m / pouvoir.v|devenir.v :tense present :ARG2 (v :ARG1 x))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of n)", "(x :whole w)"]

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
