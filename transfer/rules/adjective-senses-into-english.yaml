# Adjectives in the senses that a subject or a verb calls for, into English.
format: 1

rules:
  - {en: "(x / bad.adj)", fr: "(x / grossier.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / erreur.n|faute.n))"}
  - {en: "(x / coarse.adj)", fr: "(x / grossier.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / sable.n|tissu.n|sel.n))"}
  - {en: "(x / hearty.adj)", fr: "(x / solide.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / petit_déjeuner.n|repas.n|appétit.n|déjeuner.n))"}
  - en: "(x / large.adj)"
    fr: "(x / nombreux.adj)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG1 (k / foule.n|famille.n|public.n|assistance.n|classe.n))"
      - "(k :number sg)"
  - {en: "(x / outside.adj)", fr: "(x / extérieur.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / conseil.n|aide.n|monde.n|avis.n))"}
  - {en: "(x / foreign.adj)", fr: "(x / extérieur.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / commerce.n|politique.n|dette.n|affaire.n))"}
  - {en: "(x / keen.adj)", fr: "(x / fin.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / odorat.n|ouïe.n|sens_de_l'odorat.n))"}
  - {en: "(x / special.adj)", fr: "(x / particulier.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / quelque_chose.pron|rien.pron))"}
  - {en: "(x / freelance.adj)", fr: "(x / indépendant.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / journaliste.n|photographe.n|traducteur.n))"}
  - {en: "(x / accurate.adj)", fr: "(x / précis.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1 (k / montre.n|horloge.n|carte.n|balance.n))"}
  - {en: "(x / sore.adj)", fr: "(x / douloureux.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1 (k / pied.n|gorge.n|dos.n|bras.n|jambe.n|muscle.n|épaule.n|genou.n))"}
  - en: "(x / lonely.adj)"
    fr: "(x / seul.adj)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :ARG1-of (m / si.adv|très.adv|tellement.adv))"
      - "(x :ARG1 (k :class human))"
  - {en: "(x / lonely.adj)", fr: "(x / seul.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(w / se_sentir.v :ARG2 x)"}
  - {en: "(x / bitter.adj)", fr: "(x / vif.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / froid.n))"}
  - {en: "(x / bright.adj)", fr: "(x / vif.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / couleur.n|lumière.n|rouge.n))"}
  - {en: "(x / bad.adj)", fr: "(x / vilain.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / habitude.n|rhume.n|temps.n|coupure.n))"}
  - {en: "(x / sleepy.adj)", fr: "(x / endormi.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1-of (m / très.adv|un_peu.adv|trop.adv))"}
  - en: "(x / happy.adj)"
    fr: "(x / content.adj)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :tense t)"
    unless_fr:
      - "(x :ARG2 y)"
      - "(x :ARG1-of (p / *.prep))"
  - {en: "(x / great.adj)", fr: "(x / beau.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1 (k / opportunité.n|occasion.n|réussite.n))"}
  - {en: "(x / beautiful.adj)", fr: "(x / magnifique.adj)", mainly: fr-en, cost: -0.7,
     if_fr: "(x :ARG1 (k / œil.n|femme.n|fille.n|vue.n|journée.n|robe.n|fleur.n|jardin.n))"}
  - {en: "(x / true.adj)", fr: "(x / véridique.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / ce.pron|histoire.n|rapport.n))"}
  - {en: "(x / weird.adj)", fr: "(x / singulier.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (k :class human))"}
  - {en: "(x / accountable.adj)", fr: "(x / redevable.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / action.n|acte.n)))"}
