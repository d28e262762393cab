# French articles and determiners.
format: 1

articles:
  le: {forms: {le: m sg, la: f sg, les: pl}}

indefinite articles:
  un: {forms: {un: m, une: f}}

question determiners:
  quel: {forms: {quel: m sg, quelle: f sg, quels: m pl, quelles: f pl}}

# determiners.rvg explains `quantifies`. In a partitive, `count` asks for a plural and `mass` for a
# singular.
determiners:
  ce: {is: quantifies=pointer, forms: {ce: m sg, cette: f sg, ces: pl}}
  ce (là): {is: quantifies=distant, forms: {ce: m sg, cette: f sg, ces: pl}}
  chaque:
    - sg adverbial=yes
    - {is: sg count quantifies=part|alone, forms: {chacun: m, chacune: f}}
  plusieurs: pl count quantifies=amount|part adverbial=span
  quelques:
    - pl adverbial=span
    - {is: pl count quantifies=part|alone, forms: {quelques-uns: m, quelques-unes: f}}
  certains: {is: pl count quantifies=amount|part|alone, forms: {certains: m, certaines: f}}
  quelque: {is: sg, cost: 1}
  divers: {is: pl, forms: {divers: m, diverses: f}}
  tout (chaque): {is: sg, forms: {tout: m, toute: f}, cost: 1}
  de nombreux: {is: pl adverbial=span, forms: {de nombreux: m, de nombreuses: f}}
  beaucoup:
    - measure
    - pl count quantifies=part
    - {is: sg mass quantifies=part, cost: 0.5}
    - sg m quantifies=alone
  nombre: {is: measure pl, concept: beaucoup.det, cost: 1.5}
  bien: {is: quantifies=share pl, concept: beaucoup.det, generating cost: 2}
  des tas: measure
  quantité: {is: measure pl, concept: beaucoup.det, cost: 1.5}
  plein: {is: measure, cost: 0.5}
  pas mal: {is: measure, cost: 0.5}
  énormément: measure
  un certain nombre: measure pl
  des dizaines: measure pl
  des centaines: measure pl
  des milliers: measure pl
  des millions: measure pl
  peu: [measure, pl count quantifies=part, sg m quantifies=alone]
  très peu: [measure, pl count quantifies=part, sg m quantifies=alone]
  si peu: measure
  un peu: [measure sg, sg mass quantifies=part, sg m quantifies=alone]
  plus: [measure quantifies=compared, sg m quantifies=alone]
  davantage: [measure quantifies=compared, sg m quantifies=alone, pl count quantifies=part]
  de plus en plus: measure
  de moins en moins: measure
  toutes sortes: measure
  moins: [measure quantifies=compared, sg m quantifies=alone]
  assez: [measure, sg m quantifies=alone, {is: quantifies=part, cost: 0.5}]
  suffisamment: [measure, sg m quantifies=alone]
  tant: [measure, sg m quantifies=alone]
  tellement: measure
  autant: [measure, sg m quantifies=alone]
  trop: [measure, sg m quantifies=alone]
  beaucoup trop: measure
  la plupart:
    - quantifies=share
    - pl count quantifies=part|alone
    - {is: sg mass quantifies=part, cost: 0.5}
  la majeure partie: mass quantifies=fraction
  la moitié: [quantifies=fraction, sg f quantifies=alone]
  une partie: {is: mass quantifies=fraction, cost: 0.1}
  tout:
    - {is: quantifies=whole, forms: {tout: m sg, toute: f sg, tous: m pl, toutes: f pl}}
    - {is: pl quantifies=alone, forms: {tous: m, toutes: f}, cost: 0.5}
  les deux: pl quantifies=alone
  dernier: {is: quantifies=calendar, forms: {dernier: m, dernière: f}}
  passé: {is: quantifies=calendar, forms: {passé: m, passée: f}}
  prochain: {is: quantifies=calendar, forms: {prochain: m, prochaine: f}}
