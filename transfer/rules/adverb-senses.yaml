# The senses of the commonest adverbs, by what they modify.
format: 1

rules:
  # "Bien" only colours a wish, a belief or an enjoyment.
  - {en: "(v)", fr: "(v :ARG1-of (x / bien.adv))", mainly: fr-en, cost: -1,
     if_fr: "(v / aimer.v|vouloir.v|s'amuser.v|se_marrer.v|avoir_peur.v|falloir.v|penser.v|\
       croire.v|espérer.v|devoir.v|rigoler.v|mériter.v|se_demander.v|compter.v|imaginer.v|\
       se_douter.v|pouvoir.v|sembler.v|tranquille.adj|savoir.v|s'entendre.v)",
     if_en: "(v / like.v|want.v|have_fun.v|afraid.adj|think.v|hope.v|wonder.v|know.v|must.v|\
       have_to.v|can.v)"}
  - {en: "(x / really.adv)", fr: "(x / bien.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(a / *.adj :ARG1-of x)",
     unless_fr: [
       "(a :degree d)",
       "(a / mieux.adj|*é.adj|*u.adj|*is.adj|*it.adj|*ert.adj)",
       "(x :degree d)",
       "(x :ARG1-of m)"]}
  - {en: "(x / really.adv)", fr: "(x / bien.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v / fatigué.adj|occupé.adj|déçu.adj|désolé.adj :ARG1-of x)"}
  - {en: "(x / tight.adv)", fr: "(x / bien.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / fermer.v|tenir.v|serrer.v|s'accrocher.v :ARG1-of x)",
     unless_fr: "(x :degree d)"}
  - {en: "(x / carefully.adv)", fr: "(x / bien.adv)", mainly: fr-en, cost: -0.8,
     if_fr: [
       "(v / écouter.v|regarder.v|réfléchir.v|observer.v|lire.v :ARG1-of x)",
       "(v :mood imperative)"],
     unless_fr: "(x :degree d)"}

  # "Toujours" and "encore".
  - {en: "(x / still.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -0.8,
     if_fr: [
       "(v :ARG1-of x)",
       "(v / là.adv|ici.adv|vivant.adj|en_vie.adj|marié.adj|célibataire.adj|assis.adj|\
         en_cours.adj|amoureux.adj|fâché.adj|en_colère.adj|ensemble.adv|endormi.adj|éveillé.adj|\
         valable.adj|valide.adj|intéressé.adj|au_lit.adv|debout.adj|ouvert.adj|jeune.adj|\
         inconnu.adj|disponible.adj|vivre.v|habiter.v|attendre.v|souhaiter.v|se_souvenir.v|\
         se_rappeler.v|ignorer.v|exister.v|compter.v|prévoir.v|envisager.v|aimer.v|chercher.v|\
         espérer.v)",
       "(v :tense present)"],
     unless_fr: ["(x :ARG1-of m)", "(v / ignorer.v :ARG2 (o :number n))"]}
  - {en: "(x / still.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / là.adv|ici.adv|vivant.adj|en_vie.adj|marié.adj|assis.adj|endormi.adj|\
       éveillé.adj|au_lit.adv|attendre.v|dormir.v :aspect imperfective :ARG1-of x)"}
  - {en: "(x / still.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -0.6,
     if_fr: [
       "(v :mood question :tense present :ARG1-of x)",
       "(v / *.adj|*.prep|*.adv|vouloir.v|avoir.v|penser.v|travailler.v|être.v|avoir_besoin.v|\
         jouer.v|pleuvoir.v|croire.v)"],
     unless_fr: [
       "(v :ARG1-of (w / pourquoi.adv|comment.adv))",
       "(v :ARG1-of (m / aussi_degré.adv|si.adv))"]}
  - {en: "(x / still.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(v :progressive + :ARG1-of x)"}
  - {en: "(x / still.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / pouvoir.v|être.v :tense present :ARG1-of x :ARG2 (y / ami.n|étudiant.n))"}
  - {en: "(x / forever.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / durer.v :ARG1-of x)"}
  - {en: "(x / again.adv)", fr: "(x / encore.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / *.v :mood imperative :ARG1-of x)",
     unless_fr: ["(v :polarity -)", "(v / rester.v|attendre.v)"]}
  - {en: "(x / again.adv)", fr: "(x / encore.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / *.v :tense past :ARG1-of x)",
     unless_fr: ["(v :aspect imperfective)", "(v :polarity -)", "(v :ARG1-of (m / jamais.adv))"]}
  - {en: "(x / again.adv)", fr: "(x / encore.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / essayer.v|recommencer.v|répéter.v|arriver.v|se_produire.v :ARG1-of x)",
     unless_fr: ["(v :polarity -)", "(v :aspect imperfective)"]}
  - en: "(v :ARG1-of (m / never.adv))"
    fr: "(v :ARG1-of (m / jamais.adv) :ARG1-of (x / encore.adv :scope wide))"
    mainly: fr-en
    cost: -1
  - en: "(v :ARG2 (y :number sg :quant (x / another.det)))"
    fr: "(v :ARG1-of (x / encore.adv) :ARG2 (y :det indef :number sg))"
    mainly: fr-en
    cost: -1
    if_fr: "(v / vouloir.v|prendre.v|donner.v|boire.v|manger.v|attendre.v|apporter.v|commander.v)"
  - {en: "(x / still.adv :scope wide)", fr: "(x / encore.adv)", mainly: fr-en, cost: -0.5,
     if_fr: "(v / ignorer.v :ARG1-of x)"}
  - {en: "(x / still.adv)", fr: "(x / quand_même.adv|tout_de_même.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / être.v|*.adj|aimer.v|vouloir.v|pouvoir.v|devoir.v :tense present :ARG1-of x)",
     unless_fr: "(v :polarity -)"}
  - {en: "(x / anyway.adv)", fr: "(x / tout_de_même.adv)", mainly: fr-en, cost: -0.3,
     if_fr: "(v :ARG1-of x)"}
  - {en: "(x / yet.adv)", fr: "(x / déjà.adv)", mainly: fr-en, cost: -0.7,
     if_fr: [
       "(v :mood question :ARG1-of x :tense past)",
       "(v / appeler.v|commencer.v|recevoir.v|arriver.v|répondre.v|payer.v|choisir.v|réserver.v|\
         commander.v|trouver.v|envoyer.v|acheter.v|rentrer.v|nourrir.v|prendre.v)"],
     unless_fr: "(v :ARG2 (y :det indef))"}
  - {en: "(x / ever.adv)", fr: "(x / déjà.adv)", mainly: fr-en, cost: -0.5,
     if_fr: "(v :mood question :tense past :ARG1-of x :ARG2 (y :det indef))"}
  - {en: "(x / still.adv)", fr: "(x / toujours.adv)", mainly: en-fr, cost: -0.4,
     if_en: "(v / love.v|alive.adj|live.v|want.v|wait.v :ARG1-of x)"}
  - {en: "(x / before.adv)", fr: "(x / déjà.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v :perfect + :ARG1-of x)",
     unless_en: ["(v :polarity -)", "(v :ARG1-of (m / never.adv|ever.adv|already.adv))"]}
  - {en: "(x / again.adv)", fr: "(x / encore.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v / try.v :ARG1-of x)"}
  - {en: "(x / once.adv)", fr: "(x / autrefois.adv)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(v :tense past :ARG1-of x)",
       "(v / *.adj|*.prep|be.v|there_be.v|believe.v|live.v|think.v|own.v|belong.v|have.v)"],
     unless_en: ["(x :focus f)", "(v :ARG1-of (m / only.adv))"]}
  - {en: "(x / then.adv)", fr: "(x / à_ce_moment-là.adv)", mainly: en-fr, cost: -0.8,
     if_en: ["(v :tense past :ARG1-of x)", "(v / *.adj|*.prep|*.adv|be.v)"],
     unless_en: "(x :position front)"}
  - {en: "(x / then.adv)", fr: "(x / à_ce_moment-là.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v :tense past :progressive + :ARG1-of x)",
     unless_en: "(x :position front)"}
  - {en: "(x / first.adv)", fr: "(x / pour_la_première_fois.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v / meet.v|see.v|hear.v|visit.v|come.v :tense past :ARG1-of x)",
     unless_en: "(x :position front)"}
  - {en: "(x / first.adv)", fr: "(x / pour_la_première_fois.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v :voice passive :ARG1-of x)"}
  - {en: "(x / first.adv)", fr: "(x / en_premier.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v / arrive.v|finish.v|go.v|come.v|speak.v|leave.v :ARG1-of x)",
     unless_en: "(x :position front)"}
  - {en: "(x / soon.adv)", fr: "(x / vite.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v :tense past :ARG1-of x)"}

  # "Là" is often where the speaker is.
  - {en: "(x / here.adv)", fr: "(x / là.adv)", mainly: fr-en, cost: -0.7,
     if_fr: "(x :tense present|future :ARG1 y)",
     unless_fr: "(x :tense future :ARG1 (s / je.pron|nous.pron))"}
  - {en: "(x / here.adv)", fr: "(x / là.adv)", mainly: fr-en, cost: -0.9,
     if_fr: "(x :ARG1 (y / je.pron|nous.pron) :ARG1-of (p / pour.prep))"}
  - {en: "(x / here.adv)", fr: "(x / là.adv)", mainly: fr-en, cost: -0.7,
     if_fr: "(v / faire.v :tense present :ARG1-of x)"}
