# French abstractions whose article English drops, unless the phrase picks out one case.
format: 1

rules:
  # Qualities, sports, illnesses, doctrines, sciences and languages.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x / adolescence.n|agressivité.n|agriculture.n|aide_sociale.n|alcool.n|\
        alcool_au_volant.n|alcoolisme.n|algèbre.n|alpinisme.n|amabilité.n|amitié.n|amour.n|\
        anarchie.n|anatomie.n|appendicite.n|apprentissage.n|arabe.n|architecture.n|archéologie.n|\
        arithmétique.n|arrogance.n|art.n|arthrite.n|asthme.n|astrologie.n|astronomie.n|\
        athlétisme.n|audace.n|avidité.n|aviron.n|azote.n|badminton.n|baseball.n|basket.n|\
        basket-ball.n|beauté.n|biologie.n|bonheur.n|bonne_volonté.n|bonté.n|bouddhisme.n|boxe.n|\
        bravoure.n|bronchite.n|brutalité.n|caféine.n|calcium.n|calcul_infinitésimal.n|camping.n|\
        cancer.n|capitalisme.n|captivité.n|catch.n|censure.n|chance.n|changement_climatique.n|\
        chantage.n|charisme.n|chimie.n|chirurgie_esthétique.n|cholestérol.n|choléra.n|\
        christianisme.n|chômage.n|citoyenneté.n|cocaïne.n|colère.n|combustion.n|commerce.n|\
        communisme.n|concurrence.n|conduite_en_état_d'ivresse.n|confiance.n|constipation.n|\
        contrebande.n|corruption.n|courage.n|courrier_électronique.n|course_à_pied.n|courtoisie.n|\
        couture.n|cricket.n|criminalité.n|créativité.n|culte.n|cupidité.n|curiosité.n|cyclisme.n|\
        cécité.n|destin.n|diabète.n|dignité.n|dioxyde_de_carbone.n|diplomatie.n|discipline.n|\
        discrétion.n|décalage_horaire.n|décence.n|démence.n|démocratie.n|dévouement.n|\
        emprisonnement.n|encens.n|endurance.n|enfance.n|enfer.n|ennui.n|enseignement.n|\
        enseignement_supérieur.n|entêtement.n|escalade.n|esclavage.n|escrime.n|espionnage.n|\
        espièglerie.n|espoir.n|excellence.n|excès_de_vitesse.n|faim.n|fascisme.n|fidélité.n|\
        fierté.n|foot.n|football.n|franchise.n|fruits_de_mer.n|féminisme.n|gentillesse.n|gloire.n|\
        golf.n|grammaire.n|grandeur.n|gravité.n|grec.n|grossièreté.n|gymnastique.n|générosité.n|\
        géographie.n|géologie.n|géométrie.n|haine.n|handball.n|harcèlement.n|harcèlement_sexuel.n|\
        hasard.n|hockey.n|honnêteté.n|honte.n|hospitalité.n|humanité.n|humilité.n|humour.n|\
        hydrogène.n|hygiène.n|hypocrisie.n|hélium.n|ignorance.n|imagination.n|immigration.n|\
        immortalité.n|impolitesse.n|incendie_criminel.n|incompétence.n|indépendance.n|inflation.n|\
        informatique.n|ingénierie.n|ingéniosité.n|innocence.n|intelligence.n|\
        intoxication_alimentaire.n|intégrité.n|islam.n|ivresse.n|jalousie.n|jardinage.n|jazz.n|\
        jeunesse.n|jogging.n|judaïsme.n|judo.n|justice.n|karaoké.n|karaté.n|karma.n|laideur.n|\
        latin.n|leadership.n|lecture.n|lenteur.n|leucémie.n|liberté.n|liberté_conditionnelle.n|\
        liberté_d'expression.n|littérature.n|loyauté.n|lâcheté.n|législation.n|légitime_défense.n|\
        magie.n|mal_de_mer.n|maladresse.n|malchance.n|malice.n|maltraitance_animale.n|\
        maltraitance_des_enfants.n|marijuana.n|maths.n|mathématiques.n|maturité.n|\
        maîtrise_de_soi.n|mercure.n|modestie.n|mondialisation.n|monoxyde_de_carbone.n|moralité.n|\
        morphine.n|mort.n|musculation.n|médecine.n|mémoire_vive.n|nage.n|natation.n|nationalisme.n|\
        nature.n|naïveté.n|nicotine.n|noblesse.n|observation_des_oiseaux.n|obstination.n|\
        obéissance.n|obésité.n|oisiveté.n|opinion_publique.n|oppression.n|optimisme.n|orgueil.n|\
        ozone.n|paix.n|paludisme.n|paradis.n|paralysie.n|paresse.n|patience.n|patinage.n|\
        patinage_sur_glace.n|patriotisme.n|pauvreté.n|peine_capitale.n|perfection.n|persévérance.n|\
        pessimisme.n|philosophie.n|photographie.n|physique.n|ping-pong.n|plaisir.n|plongée.n|\
        plongée_sous-marine.n|pneumonie.n|poker.n|politesse.n|politique.n|pollen.n|pollution.n|\
        pollution_de_l'air.n|pollution_de_l'eau.n|ponctualité.n|popularité.n|potassium.n|poésie.n|\
        prestige.n|propagande.n|propreté.n|prostitution.n|prudence.n|psychologie.n|pudeur.n|\
        pureté.n|pétrole_brut.n|racisme.n|radioactivité.n|rap.n|recyclage.n|religion.n|renommée.n|\
        respect.n|retraite.n|rhumatisme.n|rhume_des_foins.n|richesse.n|rock.n|rougeole.n|rugby.n|\
        réalité.n|réchauffement_climatique.n|sabotage.n|sagesse.n|santé.n|sarcasme.n|science.n|\
        sensibilité.n|sida.n|silence.n|sincérité.n|ski.n|socialisme.n|sociologie.n|sodium.n|\
        softball.n|soif.n|solidarité.n|solitude.n|sommeil.n|sorcellerie.n|soufre.n|souplesse.n|\
        souveraineté.n|splendeur.n|sport.n|stress.n|stupidité.n|succès.n|suicide.n|sumo.n|surf.n|\
        sécurité.n|sévérité.n|tabac.n|tact.n|technologie.n|tennis.n|tennis_de_table.n|terrorisme.n|\
        théologie.n|timidité.n|tir_à_l'arc.n|tolérance.n|tourisme.n|traitement_de_faveur.n|\
        tranquillité_d'esprit.n|tricot.n|tristesse.n|tuberculose.n|uranium.n|vandalisme.n|vanité.n|\
        varicelle.n|variole.n|vie.n|vie_citadine.n|vieillesse.n|vigilance.n|vigueur.n|violence.n|\
        vol_à_l'étalage.n|volley.n|volley-ball.n|yoga.n|zèle.n|échecs.n|écologie.n|éducation.n|\
        éducation_physique.n|égalité.n|égoïsme.n|électricité.n|élégance.n|énergie_nucléaire.n|\
        énergie_solaire.n|énergie_électrique.n|équitation.n|éthique.n|bulgare.n|suédois.n|danois.n|\
        norvégien.n|finnois.n|polonais.n|hongrois.n|roumain.n|tchèque.n|turc.n|ukrainien.n|\
        hébreu.n|hindi.n|persan.n|swahili.n|thaï.n|vietnamien.n|indonésien.n|mandarin.n|\
        cantonais.n|catalan.n|basque.n|gallois.n|irlandais.n|islandais.n|sanskrit.n|\
        langue_des_signes.n|argot.n|*isme.n|*logie.n|acupuncture.n|adultère.n|adversité.n|\
        alimentation.n|amnésie.n|amour-propre.n|anxiété.n|apnée.n|austérité.n|auto-stop.n|\
        aviation.n|avortement.n|aérobic.n|backgammon.n|basketball.n|bien-être.n|bigamie.n|\
        billard.n|bingo.n|bon_sens.n|botanique.n|bowling.n|braconnage.n|bricolage.n|bénévolat.n|\
        cache-cache.n|calligraphie.n|cannabis.n|chaos.n|charité.n|chasse.n|chimio.n|\
        chimiothérapie.n|chirurgie.n|châtiment_corporel.n|claustrophobie.n|clonage.n|\
        commerce_extérieur.n|compassion.n|comptabilité.n|concentration.n|confiance_en_soi.n|\
        confort.n|consommation.n|coopération.n|croissance.n|croissance_démographique.n|\
        crépuscule.n|aube.n|cruauté.n|culpabilité.n|dactylographie.n|digestion.n|diversité.n|\
        déforestation.n|délinquance.n|dépression.n|désespoir.n|discrimination.n|empathie.n|\
        enthousiasme.n|entraînement.n|espérance_de_vie.n|estime_de_soi.n|exactitude.n|\
        fainéantise.n|familiarité.n|fiction.n|flatterie.n|foi.n|folie.n|foudre.n|fraude_fiscale.n|\
        gratitude.n|génétique.n|gluten.n|héro.n|héroïne_drogue.n|hérédité.n|hypertension.n|\
        immobilier.n|impatience.n|imprudence.n|indifférence.n|industrialisation.n|innovation.n|\
        insomnie.n|intimité.n|isolement.n|kabuki.n|lactose.n|libre-échange.n|linguistique.n|\
        logique.n|luxe.n|mah-jong.n|mahjong.n|malaria.n|malbouffe.n|malheur.n|malhonnêteté.n|\
        malnutrition.n|marketing.n|maternité.n|méditation.n|musique_classique.n|musique_country.n|\
        musique_pop.n|mythologie.n|méchanceté.n|nature_humaine.n|normalité.n|nostalgie.n|noyade.n|\
        nutrition.n|négligence.n|nécessité.n|origami.n|originalité.n|participation.n|piratage.n|\
        plagiat.n|planche_à_voile.n|planification.n|ponctuation.n|premiers_soins.n|\
        premiers_secours.n|prévention.n|production_de_masse.n|productivité.n|programmation.n|\
        prose.n|prospérité.n|psychothérapie.n|puberté.n|pêche.n|reggae.n|relativité.n|relaxation.n|\
        restauration_rapide.n|réincarnation.n|rhétorique.n|santé_mentale.n|schizophrénie.n|\
        science-fiction.n|service_militaire.n|sexualité.n|shopping.n|simplicité.n|stabilité.n|\
        surmenage.n|surpopulation.n|survie.n|ségrégation.n|sérénité.n|torture.n|travail_acharné.n|\
        travail_d'équipe.n|tyrannie.n|vengeance.n|vie_quotidienne.n|vraie_vie.n|véritable_amour.n|\
        âge_adulte.n|épuisement.n|éternité.n|civilisation.n|cancer_du_poumon.n|cancer_du_sein.n|\
        cancer_de_la_peau.n|service_client.n|décollage.n|mode.n|tentation.n|permission.n|\
        persécution.n|subtilité.n|double_nationalité.n|esprit_critique.n|vertu.n|méfiance.n|\
        mépris.n|ironie.n|chagrin.n|souffrance.n|réussite.n)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(x :whole w)"
      - "(x :ARG1-of (p / dans.prep))"
      - "(a / *.adj :tense past :ARG1 (x / entraînement.n|souffrance.n|chagrin.n|chasse.n|pêche.n|\
        décollage.n))"
      - "(x :ARG1-of (a / beau.adj|bon.adj|grand.adj|petit.adj|nouveau.adj|terrible.adj))"
      - "(v / avoir.v|faire.v|trouver.v :ARG2 (x / courage.n|patience.n|chance.n|plaisir.n|\
        gentillesse.n|bonté.n|amabilité.n|audace.n|décence.n|malchance.n|luxe.n|sagesse.n|\
        politesse.n))"
      - "(v / rompre.v|briser.v :ARG2 (x / silence.n))"
      - "(v / perdre.v|risquer.v|devoir.v|devoir_argent.v|sauver.v|ôter.v|coûter.v|gâcher.v :ARG2 \
        (x / vie.n))"
      - "(v :owner o :ARG2 x)"

  # Meals and seasons.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x / petit_déjeuner.n|déjeuner.n|dîner.n|souper.n|hiver.n|printemps.n|automne.n|été.n|\
        heure_du_déjeuner.n|heure_du_dîner.n|heure_du_souper.n|heure_du_coucher.n)"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of m)"
      - "(x :whole w)"
      - "(x :compound y)"
      - "(p / pendant.prep|durant.prep :ARG2 (x / hiver.n|printemps.n|automne.n|été.n))"
  - en: "(x :det mass)"
    fr: "(x :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x / petit_déjeuner.n|déjeuner.n|dîner.n|souper.n|appât.n :number sg)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :compound y)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x / humanité.n|vie.n :whole w)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(v :ARG2 (x / vie.n))"

  # After a preposition, in a set phrase.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(p / pour.prep|à.prep|en.prep :ARG2 (x / dessert.n :number sg))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :compound y)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(p / pour.prep|à.prep|aller_à.v|se_rendre.v|partir_pour.v :ARG2 (x / travail.n :number \
        sg))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :compound y)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(p / dans.prep :ARG2 (x / circulation.n|espace.n :number sg))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :compound y)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(p / sur.prep :ARG2 (x / télévision.n|télé.n :number sg))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :compound y)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(p / hors_de.prep|contre.prep|se_préparer.v|vouloir.v|déclarer.v|mener.v|éviter.v|\
        recourir.v :ARG2 (x / danger.n|guerre.n :number sg))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :compound y)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / protéger.v|sauver.v|consacrer.v|exposer.v|comparer.v|préférer.v|remplacer.v|\
        confondre.v|transformer.v :ARG3 (x / danger.n|recherche.n|froid.n|musique.n|travail.n|\
        guerre.n :number sg))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / avoir.v|il_y_a.v|rester.v|faire.v :ARG2 (x / place.n :number sg))"
      - "(p / pour.prep)"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"

  # A described quality is counted in French alone.
  - en: "(x :det mass)"
    fr: "(x :det indef)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(x / bulgare.n|suédois.n|danois.n|norvégien.n|finnois.n|polonais.n|hongrois.n|\
        roumain.n|tchèque.n|turc.n|ukrainien.n|hébreu.n|hindi.n|persan.n|swahili.n|thaï.n|\
        vietnamien.n|indonésien.n|mandarin.n|cantonais.n|catalan.n|basque.n|gallois.n|irlandais.n|\
        islandais.n|sanskrit.n|langue_des_signes.n|argot.n|anglais.n|français.n|allemand.n|\
        espagnol.n|japonais.n|italien.n|chinois.n|importance.n|vue.n|audition.n|ouïe.n|liberté.n|\
        action.n|conduite.n|peur.n|exercice.n|éclairage.n|labeur.n|conscience.n|sol.n|confiance.n|\
        attention.n|intelligence.n|talent.n|beauté.n|précision.n|prudence.n|facilité.n|\
        difficulté.n|enthousiasme.n|curiosité.n|mépris.n|usage.n|chaleur.n|vent.n|pluie.n|\
        brouillard.n|travail_acharné.n|appétit.n|cancer_du_poumon.n|cancer_du_sein.n|\
        cancer_de_la_peau.n :number sg :ARG1-of (a / *.adj))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of (b / certain.adj|tel.adj|autre.adj|seul_unique.adj))"
      - "(x / vue.n|conscience.n|action.n|exercice.n|vent.n|talent.n|appétit.n|difficulté.n|peur.n \
        :ARG1-of (b / beau.adj|magnifique.adj|amer.adj|étrange.adj|bizarre.adj|sucré.adj|bon.adj|\
        mauvais.adj|petit.adj|nouveau.adj|grand.adj|tranquille.adj|froid.adj|facile.adj|\
        difficile.adj|splendide.adj|superbe.adj))"
  - en: "(x :det mass)"
    fr: "(x :det indef)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(x / cancer_du_poumon.n|cancer_du_sein.n|cancer_de_la_peau.n :number sg)"
  - en: "(x :det mass)"
    fr: "(x :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(p / en.prep|dans.prep :ARG2 (x / état.n|condition.n|forme.n|santé.n :number sg \
        :ARG1-of (a / bon.adj|mauvais.adj|parfait.adj|excellent.adj)))"
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x / silence.n :ARG1-of (a / bref.adj|long.adj|court.adj|gêné.adj|embarrassant.adj|\
        lourd.adj))"
