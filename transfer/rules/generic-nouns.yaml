# French nouns whose article names the whole of a thing, so that English has none.
format: 1

rules:
  # Qualities, sports, illnesses, doctrines and sciences.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(x / adolescence.n|agressivité.n|aide_sociale.n|alcool_au_volant.n|alcoolisme.n|\
      algèbre.n|alpinisme.n|amabilité.n|anarchie.n|anatomie.n|appendicite.n|apprentissage.n|\
      arabe.n|architecture.n|archéologie.n|arithmétique.n|arrogance.n|arthrite.n|asthme.n|\
      astrologie.n|astronomie.n|athlétisme.n|audace.n|avidité.n|aviron.n|azote.n|badminton.n|\
      basket.n|basket-ball.n|biologie.n|bonne_volonté.n|bonté.n|bouddhisme.n|boxe.n|bravoure.n|\
      bronchite.n|brutalité.n|butin.n|caféine.n|calcium.n|calcul_infinitésimal.n|capitalisme.n|\
      captivité.n|catch.n|censure.n|changement_climatique.n|chantage.n|charisme.n|chimie.n|\
      chirurgie_esthétique.n|cholestérol.n|choléra.n|christianisme.n|chômage.n|citoyenneté.n|\
      cocaïne.n|combustion.n|communisme.n|concurrence.n|conduite_en_état_d'ivresse.n|\
      constipation.n|contrebande.n|corruption.n|courrier_électronique.n|course_à_pied.n|\
      courtoisie.n|couture.n|cran.n|cricket.n|criminalité.n|créativité.n|culot.n|culte.n|\
      cupidité.n|curiosité.n|cyclisme.n|cécité.n|diabète.n|dignité.n|dioxyde_de_carbone.n|\
      diplomatie.n|discrétion.n|décalage_horaire.n|décence.n|démence.n|dévouement.n|\
      emprisonnement.n|encens.n|endurance.n|enfance.n|enseignement.n|enseignement_supérieur.n|\
      entêtement.n|escalade.n|esclavage.n|escrime.n|espionnage.n|espièglerie.n|excellence.n|\
      excès_de_vitesse.n|fascisme.n|fidélité.n|foot.n|franchise.n|féminisme.n|gentillesse.n|\
      gloire.n|grandeur.n|grec.n|grossièreté.n|gymnastique.n|générosité.n|géographie.n|géologie.n|\
      géométrie.n|haine.n|handball.n|harcèlement.n|harcèlement_sexuel.n|honte.n|hospitalité.n|\
      humilité.n|hydrogène.n|hypocrisie.n|hélium.n|ignorance.n|imagination.n|immigration.n|\
      immortalité.n|impolitesse.n|incendie_criminel.n|incompétence.n|indépendance.n|inflation.n|\
      ingénierie.n|ingéniosité.n|innocence.n|intoxication_alimentaire.n|intégrité.n|islam.n|\
      ivresse.n|jalousie.n|jardinage.n|jazz.n|jogging.n|judaïsme.n|judo.n|karaté.n|karma.n|\
      laideur.n|latin.n|leadership.n|lenteur.n|leucémie.n|liberté_conditionnelle.n|\
      liberté_d'expression.n|loyauté.n|lâcheté.n|législation.n|légitime_défense.n|magie.n|\
      mal_de_mer.n|maladresse.n|malice.n|maltraitance_animale.n|maltraitance_des_enfants.n|\
      marijuana.n|maturité.n|maîtrise_de_soi.n|mercure.n|modestie.n|mondialisation.n|\
      monoxyde_de_carbone.n|moralité.n|morphine.n|musculation.n|mémoire_vive.n|nage.n|natation.n|\
      nationalisme.n|naïveté.n|nicotine.n|noblesse.n|observation_des_oiseaux.n|obstination.n|\
      obéissance.n|obésité.n|oisiveté.n|opinion_publique.n|oppression.n|optimisme.n|ozone.n|\
      paludisme.n|paralysie.n|paresse.n|patinage.n|patinage_sur_glace.n|patriotisme.n|\
      peine_capitale.n|perfection.n|persévérance.n|pessimisme.n|physique.n|ping-pong.n|plongée.n|\
      plongée_sous-marine.n|politesse.n|pollution_de_l'air.n|pollution_de_l'eau.n|ponctualité.n|\
      popularité.n|potassium.n|prestige.n|propagande.n|propreté.n|prostitution.n|prudence.n|\
      psychologie.n|pudeur.n|pureté.n|pétrole_brut.n|racisme.n|radioactivité.n|rap.n|recyclage.n|\
      renommée.n|rhumatisme.n|rhume_des_foins.n|rock.n|rougeole.n|rugby.n|\
      réchauffement_climatique.n|sabotage.n|sagesse.n|sarcasme.n|sensibilité.n|sincérité.n|\
      socialisme.n|sociologie.n|sodium.n|softball.n|solidarité.n|solitude.n|sorcellerie.n|\
      soufre.n|souplesse.n|souveraineté.n|splendeur.n|stupidité.n|sumo.n|surf.n|sévérité.n|tact.n|\
      tennis_de_table.n|terrorisme.n|théologie.n|timidité.n|tir_à_l'arc.n|tolérance.n|tourisme.n|\
      traitement_de_faveur.n|tranquillité_d'esprit.n|tricot.n|uranium.n|vandalisme.n|vanité.n|\
      varicelle.n|variole.n|vie_citadine.n|vieillesse.n|vigilance.n|vigueur.n|vol_à_l'étalage.n|\
      volley.n|volley-ball.n|yoga.n|zèle.n|écologie.n|éducation_physique.n|égalité.n|égoïsme.n|\
      élégance.n|énergie_nucléaire.n|énergie_solaire.n|énergie_électrique.n|équitation.n|\
      éthique.n :number sg)"
    unless_fr: ["(x :ARG1-of m)", "(x :rel r)", "(x :ARG2 v)", "(x :compound c)", "(x :whole w)"]

  # Colors.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / bleu.n|rouge.n|vert.n|jaune.n|blanc.n|violet.n|marron.n|gris.n|rose_couleur.n \
      :number sg)"
    unless_fr:
      - "(v / préférer.v|prendre.v|choisir.v|vouloir.v|acheter.v :ARG2 x)"
      - "(x :ARG1-of m)"
      - "(x :rel r)"

  # Animals are spoken of as kinds, in a question too.
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.35
    if_fr:
      - "(x :class animal :number pl)"
      - "(v :ARG1 x)"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of (p / *.prep))"
      - "(x :count n)"
      - "(x :whole w)"
      - "(v :tense past)"
      - "(v :tense future)"
      - "(v / *.prep|*.adv)"
      - "(v :progressive +)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / croire_à.v|apprécier.v|grimper_à.v|grimper.v|attirer.v|effrayer.v|\
      traiter_de.v|se_débarrasser.v|éviter.v|collectionner.v :ARG2 (x / fantôme.n|miracle.n|\
      fée.n|extraterrestre.n|ovni.n|rat.n|chat.n|chien.n|araignée.n|serpent.n|insecte.n|\
      moustique.n|arbre.n|nombre.n|surprise.n|foule.n|conflit.n|ennui.n|habitude.n|sucrerie.n \
      :number pl))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of (p / *.prep))"
      - "(x :count n)"
      - "(x :whole w)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(x / simplicité.n|complexité.n|prudence.n|divorce.n|fatigue.n|doute.n|\
        pratique.n|progrès.n|désir.n|obscurité.n|sexe.n :number sg)"
      - "(v :tense present :ARG1 x)"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of m)"
      - "(x :compound y)"
      - "(x :ARG2 y)"

  # "The price of gas".
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(n / prix.n|coût.n|goût.n|odeur.n|valeur.n|importance.n|consommation.n|production.n \
      :ARG1-of (p / de.prep :ARG2 (x / essence.n|pétrole.n|or.n|riz.n|pain.n|lait.n|café.n|thé.n|\
      viande.n|sucre.n|sel.n|blé.n|électricité.n|gaz.n|ail.n|sang.n|poisson.n|vin.n|bière.n \
      :number sg)))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of m)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / exposer.v|habitué.adj|sensible.adj :ARG3 (x / danger.n|chaleur.n|\
      froid.n|lumière.n :number sg))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of m)"

  # What is offered or asked for is "some".
  - en: "(x :quant (d / some.det))"
    fr: "(x :det mass)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / prendre.v|apporter.v|acheter.v|donner.v|reprendre.v|servir.v|ajouter.v|\
      chercher.v :mood imperative :ARG2 x)"
    unless_fr:
      - "(v :polarity -)"
      - "(x / temps.n|recul.n|plaisir.n)"
  - en: "(x :quant (d / some.det))"
    fr: "(x :det mass)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / vouloir.v|désirer.v :mood question :ARG2 x)"
    unless_fr:
      - "(v :polarity -)"
      - "(x :ARG1-of a)"

  # "What others think".
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(x / celui.n :number pl :ARG1-of (a / autre.adj))"
      - "(v / penser.v|dire.v|penser_de.v :ARG1 x :tense present)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(x / celui.n :number pl :ARG1-of (a / autre.adj))"
      - "(v / dépendre.v|compter_sur.v|penser_à.v :ARG2 x)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / croire_à.v :ARG2 (x :number pl))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of (p / *.prep))"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / intéresser.v|attirer.v|fasciner.v :voice passive :ARG1 (x :number pl))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of (p / *.prep))"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / avoir_peur.v|craindre.v|aimer.v|détester.v|accro.adj|éviter.v|résister.v :ARG2 \
      (x / changement.n|danger.n|échec.n|conflit.n|risque.n|rejet.n|malbouffe.n :number sg))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of m)"
