# Compounds that are counted in one language and are a mass in the other.
format: 1

rules:
  - en: "(x :det mass)"
    fr: "(x :det indef)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(x / sirop_pour_la_toux.n|paix_mondiale.n|devoir_de_juré.n|sale_boulot.n|\
      bras_de_fer.n|délit_d'initié.n|prise_de_décision.n|service_en_chambre.n|homme_espèce.n|\
      lavage_de_cerveau.n|aide_d'urgence.n|congé_de_décès.n :number sg)"
