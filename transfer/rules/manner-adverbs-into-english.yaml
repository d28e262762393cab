# Adverbs of degree, manner and comment, by what they modify, into English.
format: 1

rules:
  - en: "(x / about.prep :ARG2 (y / it.pron))"
    fr: "(x / à_ce_sujet.adv)"
    mainly: fr-en
    cost: -2
  - {en: "(x / by_far.adv)", fr: "(x / de_loin.adv)", mainly: fr-en, cost: -2.5,
     if_fr: "(v / être.v :ARG1-of x)"}
  - {en: "(x / by_far.adv)", fr: "(x / de_loin.adv)", mainly: fr-en, cost: -2.5,
     if_fr: "(v :ARG1-of x :degree d)"}
  - {en: "(x / by_far.adv)", fr: "(x / de_loin.adv)", mainly: fr-en, cost: -2.5,
     if_fr: "(v / préférer.v :ARG1-of x)"}
  - {en: "(x / at_all.adv)", fr: "(x / le_moins_du_monde.adv)", mainly: fr-en, cost: -2,
     unless_fr: "(v :ARG1-of x :polarity -)"}
  - {en: "(x / practically.adv)", fr: "(x / pour_ainsi_dire.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / *.adj :ARG1-of x)"}
  - {en: "(x / actually.adv)", fr: "(x / effectivement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / *.v :ARG1-of x)",
     unless_fr: "(x :position front)"}
  - {en: "(x / from_a_distance.adv)", fr: "(x / à_distance.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / voir.v|avoir_l'air.v|observer.v|regarder.v|sembler.v|paraître.v|ressembler.v|\
       beau.adj|admirer.v :ARG1-of x)"}
  - {en: "(x / backward.adv)", fr: "(x / à_l'envers.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / réciter.v|faire.v|dire.v|épeler.v|lire.v|compter.v|écrire.v :ARG1-of x)"}
  - en: "(x / this_way.adv)"
    fr: "(x / de_cette_manière.adv|de_cette_façon.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v :ARG1-of x)"
  - {en: "(x / by.prep :ARG2 (y / that.pron))", fr: "(x / par_là.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / vouloir_dire.v|entendre.v :ARG1-of x)"}
  - en: "(x / in.prep :ARG2 (y / this.pron))"
    fr: "(x / là-dedans.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / impliquer.v|impliqué.adj|croire.v|s'impliquer.v|entraîner.v|se_lancer.v :ARG1-of \
       x)"
  - {en: "(x / out.adv)", fr: "(x / dehors.adv|à_l'extérieur.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / dîner.v|manger.v|déjeuner.v :ARG1-of x)"}
  - {en: "(x / lightly.adv)", fr: "(x / légèrement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / embrasser.v|toucher.v|frapper.v|taper.v|caresser.v|effleurer.v|manger.v|\
       dormir.v|tapoter.v :ARG1-of x)"}
  - {en: "(x / abruptly.adv)", fr: "(x / brutalement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / raccrocher.v|s'arrêter.v|changer.v|freiner.v|cesser.v|chuter.v|interrompre.v|\
       finir.v|se_terminer.v :ARG1-of x)"}
  - {en: "(x / gently.adv)", fr: "(x / gentiment.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / pousser.v|toucher.v|caresser.v|secouer.v|tapoter.v|poser.v :ARG1-of x)"}
  - {en: "(x / tightly.adv)", fr: "(x / étroitement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / enlacer.v|serrer.v|tenir.v|attacher.v :ARG1-of x)"}
  - {en: "(x / hard.adv)", fr: "(x / durement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / travailler.v|frapper.v|lutter.v :ARG1-of x)"}
  - {en: "(x / quietly.adv)", fr: "(x / sagement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / écouter.v|attendre.v|rester.v|jouer.v|s'asseoir.v|assis.adj :ARG1-of x)"}
  - {en: "(x / deeply.adv)", fr: "(x / à_fond.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / respirer.v|inspirer.v :ARG1-of x)"}
  - {en: "(x / brightly.adv)", fr: "(x / fort.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / briller.v :ARG1-of x)"}
  - {en: "(x / neatly.adv)", fr: "(x / soigneusement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / habiller.v|habillé.adj|plier.v|ranger.v|vêtu.adj :ARG1-of x)"}
  - {en: "(x / fully.adv)", fr: "(x / entièrement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / vêtu.adj|habillé.adj|conscient.adj|satisfait.adj|équipé.adj|rétabli.adj \
       :ARG1-of x)"}
  - {en: "(x / fully.adv)", fr: "(x / parfaitement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / avoir_l'intention.v|conscient.adj :ARG1-of x)"}
  - {en: "(x / enough.adv)", fr: "(x / suffisamment.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / *.v :ARG1-of x)"}
  - en: "(x / terribly.adv)"
    fr: "(x / atrocement.adv|affreusement.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / *.adj :ARG1-of x)"
  - {en: "(x / pretty.adv)", fr: "(x / plutôt.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / sûr.adj|certain.adj|bon.adj|bien.adj :ARG1-of x)"}
  - {en: "(x / quite.adv)", fr: "(x / tout_à_fait.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / amusant.adj|intéressant.adj|agréable.adj|charmant.adj|remarquable.adj|\
       possible.adj :ARG1-of x)"}
  - {en: "(x / quite.adv)", fr: "(x / bien.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / possible.adj :ARG1-of x)"}
  - en: "(x / aware.adj :ARG1-of (m / fully.adv))"
    fr: "(x / conscient.adj :ARG1-of (m / bien.adv))"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / right.adv)", fr: "(x / bien.adv)", mainly: fr-en, cost: -2,
     if_fr: ["(v / entendre.v|deviner.v :ARG1-of x)", "(v :ARG1-of x :tense past)"],
     unless_fr: ["(v :ARG1-of x :polarity -)", "(x :ARG1-of m)", "(x :degree d)"]}
  - {en: "(x / well.adv)", fr: "(x / bien.adv)", mainly: fr-en, cost: -2,
     if_fr: "(m / pouvoir.v|savoir.v :ARG2 (v / chanter.v|parler.v|nager.v|danser.v|jouer.v|\
       dormir.v|cuisiner.v|voir.v|entendre.v|écrire.v|conduire.v :ARG1-of x))"}
  - en: "(m / can.v :ARG2 (v :ARG1-of (x / well.adv)))"
    fr: "(m / pouvoir.v|savoir.v :ARG1-of (x / bien.adv) :ARG2 v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(v / chanter.v|parler.v|nager.v|danser.v|jouer.v|dormir.v|cuisiner.v|écrire.v|\
       conduire.v)"
  - en: "(v / like.v :tense conditional)"
    fr: "(v / prendre.v|boire.v|manger.v :tense conditional :ARG1-of (x / bien.adv))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(v :ARG1 (s / je.pron) :ARG2 y)"
  - en: "(v / feel.v :ARG2 (x / good.adj :ARG1 s))"
    fr: "(v / se_sentir.v :ARG1 s :ARG1-of (x / bien.adv))"
    mainly: fr-en
    cost: -2
    unless_fr: ["(v :ARG1-of x :polarity -)", "(x :degree d)", "(v :ARG1-of (k :degree d))"]
  - en: "(x / really.adv)"
    fr: "(x / très.adv|trop.adv|trop_quantité.adv)"
    mainly: fr-en
    cost: -2
    if_fr: ["(v / avoir_envie.v :ARG1-of x)", "(v :ARG1-of x :polarity -)"]
  - en: "(v / expensive.adj :ARG1-of (x / very.adv))"
    fr: "(v / coûter_cher.v :ARG1-of (x / très.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(v :ARG1-of (x / close.adv :ARG1-of (m / too.adv)))"
    fr: "(v :ARG1-of (x / près.adv) :ARG1-of (m / trop_quantité.adv))"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / too_close.adv)", fr: "(x / trop_près.adv)", mainly: fr-en, cost: -1.5}
  - {en: "(x / too_close_to.prep)", fr: "(x / trop_près_de.prep)", mainly: fr-en, cost: -3}
  - en: "(x / slowly.adv :degree comparative)"
    fr: "(x / vite.adv :degree less)"
    mainly: fr-en
    cost: -2.5
  - {en: "(v)", fr: "(v :ARG1-of (x / mutuellement.adv))", mainly: fr-en, cost: -2.5,
     if_fr: "(v :ARG2 (s / se.pron))"}
  - en: "(v / and.conj :paired +)"
    fr: "(v / et.conj :ARG1-of (x / à_la_fois.adv))"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / most_certainly.adv)", fr: "(x / très_certainement.adv)", mainly: fr-en, cost: -2}
  - {en: "(x / at_least.adv)", fr: "(x / tout_au_moins.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / undoubtedly.adv)", fr: "(x / sans_nul_doute.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / just_like.prep)", fr: "(x / tout_comme.prep)", mainly: fr-en, cost: -2.5}
  - en: "(x / in_the_middle_of.prep)"
    fr: "(x / en_plein_milieu_de.prep|au_beau_milieu_de.prep)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / halfway_through.prep)", fr: "(x / à_la_moitié_de.prep)", mainly: fr-en, cost: -2.5}
  - {en: "(x / gently.adv)", fr: "(x / avec_douceur.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / forcefully.adv)", fr: "(x / avec_force.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / fluently.adv)"
    fr: "(x / avec_fluidité.adv|avec_aisance.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / roughly.adv)", fr: "(x / avec_brutalité.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / with_great_care.adv)"
    fr: "(x / avec_beaucoup_de_précautions.adv|avec_beaucoup_de_soin.adv)"
    mainly: fr-en
    cost: -3
  - en: "(x / in_a_rush.adv)"
    fr: "(x / à_la_hâte.adv|en_catastrophe.adv|en_toute_hâte.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / without_fail.adv)", fr: "(x / sans_faute.adv)", mainly: fr-en, cost: -2.5,
     unless_fr: "(v / écrire.v|parler.v|lire.v|réciter.v|épeler.v :ARG1-of x)"}
  - {en: "(x / by_ear.adv)", fr: "(x / à_l'oreille.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / jouer.v|apprendre.v :ARG1-of x)"}
  - {en: "(x / in_the_ear.adv)", fr: "(x / à_l'oreille.adv)", mainly: fr-en}
  - {en: "(x / single-handed.adv)", fr: "(x / en_solitaire.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / under_sail.adv)", fr: "(x / à_la_voile.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / at_a_gallop.adv)", fr: "(x / au_galop.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / on_the_go.adv)", fr: "(x / sur_le_pouce.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / in_childbirth.adv)", fr: "(x / en_couches.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / on_impulse.adv)"
    fr: "(x / par_impulsion.adv|sur_un_coup_de_tête.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / by_trickery.adv)", fr: "(x / par_la_ruse.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / as_a_joke.adv)"
    fr: "(x / pour_blaguer.adv|en_guise_de_plaisanterie.adv|pour_plaisanter.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / narrowly.adv)", fr: "(x / de_peu.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / in_the_warm.adv)", fr: "(x / au_chaud.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / backstage.adv)"
    fr: "(x / en_coulisses.adv|dans_les_coulisses.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / down_there.adv)", fr: "(x / là_en_bas.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / over_there.adv)", fr: "(x / par_là-bas.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / far_away.adv)", fr: "(x / bien_loin.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / on_the_line.adv)", fr: "(x / au_bout_du_fil.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / to_make_a_long_story_short.adv)"
    fr: "(x / pour_faire_court.adv)"
    mainly: fr-en
    cost: -2.5
  - en: "(x / alone_depictive.adv)"
    fr: "(x / par_mes_propres_moyens.adv)"
    mainly: fr-en
    cost: -2.5
  - en: "(x / alone_depictive.adv)"
    fr: "(x / par_vos_propres_moyens.adv|par_tes_propres_moyens.adv)"
    mainly: fr-en
    cost: -2.5
  - en: "(x / as_best_i_can.adv)"
    fr: "(x / dans_la_mesure_de_mes_possibilités.adv|dans_la_mesure_de_mes_moyens.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / for_a_living.adv)", fr: "(x / pour_vivre.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / faire.v :ARG1-of x)"}
  - {en: "(x / for_a_living.adv)", fr: "(x / pour_vivre.adv)", mainly: fr-en, cost: 1}
  - {en: "(x / anyway.adv)", fr: "(x / d'ailleurs.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v :ARG1-of x :mood question)"}
  - {en: "(x / in_chorus.adv)", fr: "(x / en_chœur.adv)", mainly: fr-en, cost: -2}
  - {en: "(x / without_notice.adv)", fr: "(x / sans_préavis.adv)", mainly: fr-en, cost: -2}
  - {en: "(x / on_the_side.adv)", fr: "(x / à_part.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / ketchup.n|sauce.n|servir.v :ARG1-of x)"}
  - en: "(x / despite_all_my_efforts.adv)"
    fr: "(x / malgré_tous_mes_efforts.adv)"
    mainly: fr-en
    cost: -2
  - {en: "(x / far.adv :degree comparative)", fr: "(x / plus_loin.adv)", mainly: fr-en}
  - {en: "(x / further_on.adv)", fr: "(x / plus_loin.adv)", mainly: fr-en}
  - en: "(x / expensive.adj :ARG1-of (m / too.adv))"
    fr: "(x / trop_cher.adj)"
    mainly: fr-en
    cost: -1
  - en: "(v / get_become.v :progressive + :ARG2 (x / hot.adj :degree comparative :ARG1 (i / \
      it.pron)))"
    fr: "(v / faire_chaud.v :ARG1-of (x / de_plus_en_plus.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(v / get_become.v :progressive + :ARG2 (x / cold.adj :degree comparative :ARG1 (i / \
      it.pron)))"
    fr: "(v / faire_froid.v :ARG1-of (x / de_plus_en_plus.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(v :ARG1-of (x / the_earliest.adv))"
    fr: "(v :ARG1-of (b / beaucoup.adv :degree superlative) :ARG1-of (x / tôt.adv))"
    mainly: fr-en
    cost: -3
  - {en: "(x / the_earliest.adv)", fr: "(x / le_plus_tôt.adv)", mainly: en-fr}
  - en: "(x / that_long.adv)"
    fr: "(x / longtemps.adv :ARG1-of (m / aussi_degré.adv))"
    mainly: en-fr
  - {en: "(x / that_degree.adv)", fr: "(x / aussi_degré.adv)", mainly: en-fr}
  - en: "(x / that_long.adv)"
    fr: "(x / longtemps.adv :ARG1-of (m / aussi_degré.adv|si.adv))"
    mainly: fr-en
    cost: -2
    if_fr: "(n :polarity - :ARG2 (v :ARG1-of x))"
  - en: "(x / that_long.adv)"
    fr: "(x / longtemps.adv :ARG1-of (m / aussi_degré.adv|si.adv))"
    mainly: fr-en
    cost: -2
    if_fr: "(v :ARG1-of x :polarity -)"
  - {en: "(x / that_degree.adv)", fr: "(x / aussi_degré.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / *.adj :ARG1-of x :polarity -)",
     unless_fr: "(v :ARG1-of x :mood imperative)"}
  - {en: "(x / that_degree.adv)", fr: "(x / aussi_degré.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / *.adj :ARG1-of x :mood question)",
     unless_fr: "(v :ARG1-of (w / pourquoi.adv|comment.adv|toujours.adv))"}
  - en: "(v :ARG1-of (n / only.adv) :ARG1-of (y / once.adv))"
    fr: "(v :ARG1-of (n / ne_que.adv) :ARG2 (y / fois.n :det indef :number sg))"
    mainly: fr-en
    cost: -3
    unless_fr: "(y :ARG1-of m)"
  - en: "(v / come.v :ARG1-of (x / any_closer.adv))"
    fr: "(v / s'approcher.v :ARG1-of (x / beaucoup.adv :degree comparative))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(v :ARG1-of x :polarity -)"
  - {en: "(x / any_closer.adv)", fr: "(x / près.adv :degree comparative)", mainly: en-fr}
  - en: "(v :ARG1-of (x / any_longer.adv))"
    fr: "(v :ARG1-of (x / beaucoup.adv :degree comparative))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(m :polarity - :ARG2 (v / attendre.v|rester.v|patienter.v))"
    unless_fr: "(x :than z)"
  - en: "(v / have_plenty_of_time.v)"
    fr: "(v / avoir_le_temps.v :ARG1-of (x / largement.adv|amplement.adv))"
    mainly: fr-en
    cost: -2.5
    unless_fr: "(v :ARG1-of x :ARG2 y)"
  - en: "(x / have_plenty_of_time.v)"
    fr: "(x / avoir_le_temps.v :ARG1-of (m / largement.adv))"
    mainly: en-fr
  - en: "(v / have_plenty_of_time.v :ARG2 y)"
    fr: "(v / avoir_le_temps.v :ARG1-of (x / largement.adv|amplement.adv) :ARG2 y)"
    mainly: fr-en
    cost: -2.5
  - en: "(v / more_than_enough.adj)"
    fr: "(v / suffire.v :ARG1-of (x / largement.adv|amplement.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(v / take.v :ARG1-of (x / far_too_long.adv))"
    fr: "(v / prendre_trop_de_temps.v :ARG1-of (x / bien.adv|beaucoup.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / far_too_long.adv)"
    fr: "(x / bien_trop_longtemps.adv|beaucoup_trop_longtemps.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / fast.adv)", fr: "(x / vite.adv)", mainly: fr-en, cost: -2,
     if_fr: [
       "(v / apprendre.v|comprendre.v|grandir.v :ARG1-of x)",
       "(v :ARG1-of x :tense present)"]}
  - {en: "(x / still.adv :scope wide)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -2.5,
     if_fr: "(v / ignorer.v :ARG1-of x)",
     unless_fr: "(v :ARG2 (o / conseil.n|avertissement.n|je.pron|tu.pron|il.pron|elle.pron|\
       nous.pron|vous.pron|ils.pron|elles.pron|on.pron))"}
  - en: "(v :ARG1-of (x / before.adv) :ARG1-of (n / never.adv))"
    fr: "(v :ARG1-of (x / encore.adv) :ARG1-of (n / jamais.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(v :ARG1-of (b / before.adv))"
    fr: "(v :ARG1-of (x / déjà.adv) :ARG1-of (b / auparavant.adv|avant.adv))"
    mainly: fr-en
    cost: -2.5
    unless_fr: "(v :ARG1-of x :mood question)"
  - {en: "(v)", fr: "(v :ARG1-of (x / déjà.adv))", mainly: fr-en, cost: -2.5,
     if_fr: "(v :ARG1-of (w / combien_de_fois.adv))"}
  - {en: "(x / yet.adv)", fr: "(x / déjà.adv)", mainly: fr-en, cost: -2,
     if_fr: [
       "(v :ARG1-of x :mood question :tense past)",
       "(v / souper.v|dîner.v|déjeuner.v|petit-déjeuner.v :ARG1-of x)"]}
  - {en: "(x / ever.adv)", fr: "(x / déjà.adv)", mainly: fr-en, cost: -2,
     if_fr: [
       "(v :ARG1-of x :mood question :tense past :voice passive)",
       "(v :ARG2 (s :class human))"],
     unless_fr: "(v / payer.v|servir.v|informer.v|inviter.v|présenter.v|prévenir.v :ARG1-of x)"}
  - en: "(x :degree equal :than (m / ever_before.adv))"
    fr: "(x :ARG1-of (k / aussi_degré.adv) :ARG1-of (m / toujours.adv))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x / *.adj :tense t)"
    unless_fr: ["(x :mood question)", "(x :polarity -)"]
  - en: "(v / thank.v :ARG1-of (x / very_much.adv))"
    fr: "(v / remercier.v :ARG1-of (x / beaucoup.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(v / misspell.v)"
    fr: "(v / épeler.v|orthographier.v :ARG1-of (x / mal.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / begin.v :ARG1-of (w / where.adv))"
    fr: "(x / commencer.v :ARG1-of (w / par_où.adv))"
    mainly: fr-en
    cost: -2.5
  - {en: "(v :aside (x / well.intj))", fr: "(v :ARG1-of (x / bien.adv))", mainly: fr-en, cost: -2,
     if_fr: "(x :position front)"}
  - en: "(y :ARG1-of (a :ARG1-of (b / really.adv)))"
    fr: "(y :ARG1-of (b / bien.adj) :ARG1-of a)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(a / chaud.adj|frais.adj|froid.adj|fort.adj|mûr.adj|propre.adj)"
