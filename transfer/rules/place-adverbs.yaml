# Adverbs of place and time, by their verb.
format: 1

rules:
  - {en: "(x / in_town.adv)", fr: "(x / en_ville.adv)", mainly: fr-en, cost: -0.4,
     unless_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
       se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
       apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
       mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
       expédier.v|aller_faire.v :ARG1-of x)"}
  - {en: "(x / to_town.adv)", fr: "(x / en_ville.adv)", mainly: fr-en, cost: -0.4,
     if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
       se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
       apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
       mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
       expédier.v|aller_faire.v :ARG1-of x)"}
  - {en: "(x / to_school.adv)", fr: "(x / à_l'école.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
       se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
       apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
       mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
       expédier.v|aller_faire.v :ARG1-of x)"}
  - {en: "(x / to_work.adv)", fr: "(x / au_travail.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
       se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
       apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
       mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
       expédier.v|aller_faire.v :ARG1-of x)"}
  - {en: "(x / to_bed.adv)", fr: "(x / au_lit.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
       se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
       apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
       mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
       expédier.v|aller_faire.v|mettre.v :ARG1-of x)"}
  - {en: "(x / to_the_mountains.adv)", fr: "(x / à_la_montagne.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
       se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
       apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
       mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
       expédier.v|aller_faire.v :ARG1-of x)"}
  - {en: "(x / to_heaven.adv)", fr: "(x / au_paradis.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
       se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
       apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
       mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
       expédier.v|aller_faire.v :ARG1-of x)"}
  - {en: "(x / to_hell.adv)", fr: "(x / en_enfer.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
       se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
       apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
       mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
       expédier.v|aller_faire.v :ARG1-of x)"}
  - {en: "(x / to_high_school.adv)", fr: "(x / au_lycée.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
       se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
       apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
       mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
       expédier.v|aller_faire.v :ARG1-of x)"}
  - en: "(x / at_college.adv)"
    fr: "(x / à_l'université.adv|à_la_fac.adv)"
    mainly: fr-en
    cost: -0.4
    unless_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
        se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
        apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
        mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
        expédier.v|aller_faire.v :ARG1-of x)"
  - en: "(x / to_college.adv)"
    fr: "(x / à_l'université.adv|à_la_fac.adv)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
        se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
        apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
        mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
        expédier.v|aller_faire.v :ARG1-of x)"
  - {en: "(x / in_class.adv)", fr: "(x / en_cours.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v / prendre.v|dormir.v|parler.v|s'endormir.v|aller.v|s'ennuyer.v|bavarder.v|\
       arriver.v|écouter.v|venir.v :ARG1-of x)"}
  - {en: "(x / home.adv)", fr: "(x / à_la_maison.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / emporter.v|rapporter.v|ramener.v|retour.n|arriver.v :ARG1-of x)"}
  - {en: "(x / around_here.adv)", fr: "(x / par_ici.adv)", mainly: fr-en, cost: -0.6,
     unless_fr: "(v / venir.v|passer.v|regarder.v :ARG1-of x)"}
  - {en: "(x / at_the_moment.adv)", fr: "(x / pour_le_moment.adv)", mainly: fr-en, cost: -0.5,
     if_fr: [
       "(v :tense present :ARG1-of x)",
       "(v / occupé.adj|absent.adj|disponible.adj|avoir.v|*.prep)"]}
  - {en: "(x / for_a_moment.adv)", fr: "(x / un_moment.adv)", mainly: fr-en, cost: -0.5,
     if_fr: "(v / excuser.v|attendre.v|patienter.v|réfléchir.v|hésiter.v|s'arrêter.v :ARG1-of x)"}
  - {en: "(x / ever.adv)", fr: "(x / un_jour.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(w / penser.v|croire.v :polarity - :ARG2 (v :ARG1-of x))"}

  # English prefers a modal, or a "maybe" that comes first.
  - en: "(m / may.v :tense present :ARG2 v)"
    fr: "(v :tense present|future :ARG1-of (x / peut-être.adv))"
    mainly: fr-en
    cost: -0.8
    unless_fr:
      - "(v :polarity -)"
      - "(x :position front)"
      - "(v :mood question)"
      - "(v / pouvoir.v|devoir.v|falloir.v|aller_faire.v)"
  - en: "(m / may.v :tense present :ARG2 (v :perfect +))"
    fr: "(v :tense past :ARG1-of (x / peut-être.adv))"
    mainly: fr-en
    cost: -0.7
    unless_fr:
      - "(v :polarity -)"
      - "(x :position front)"
      - "(v :mood question)"
      - "(v :aspect imperfective)"
      - "(v :perfect +)"
  - en: "(x / maybe_first.adv :hint-position front)"
    fr: "(x / peut-être.adv)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v :tense t :ARG1-of x)"
    unless_fr: ["(x :scope wide)", "(v :mood m)"]
  - en: "(x / maybe_first.adv :hint-position front)"
    fr: "(x / peut-être.adv :scope wide)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v :tense t :ARG1-of x)"
    unless_fr: "(v :mood m)"

  # Noon and midnight have no article.
  - {en: "(y / noon.n :det mass :number sg)", fr: "(y / midi.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(p / *.prep :ARG2 y)"}
  - {en: "(y / midnight.n :det mass :number sg)", fr: "(y / minuit.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(p / *.prep :ARG2 y)"}
  - {en: "(y / noon.n :det mass :number sg)", fr: "(y / midi.adv)", mainly: fr-en, cost: -0.5}
  - {en: "(y / midnight.n :det mass :number sg)", fr: "(y / minuit.adv)", mainly: fr-en, cost: -0.5}
  - {en: "(x / pm.adv)", fr: "(x / de_l'après-midi.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(c :ARG1-of x :count (n / one.num|two.num|three.num|four.num|five.num|*1|*2|*3|*4|\
       *5))",
     unless_en: "(n / *11)"}
