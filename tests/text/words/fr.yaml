format: 1
nouns: {chat: "", enfant: "", eau: "", école: "", homme: "", héros: h, ami: "", hache: h, uhlan: h,
        hyène: h, sœur: "", café: "", maison: "", après-midi: "", rendez-vous: "", état: "",
        pomme de terre: "", main-d'œuvre: ""}
verbs: {être: "", avoir: "", aller: "", manger: "", donner: "", voir: "", rendre: "", pouvoir: "",
        falloir: "", sous-estimer: "", vaincre: ""}
adjectives: {beau: "", vieux: ""}
adverbs: {aujourd'hui: "", d'abord: "", peut-être: "", s'il vous plaît: ""}
prepositions: {près de: "", jusqu'à: "", parce que: ""}
names: {Marie: "", États-Unis: num=pl}
articles:
  le: {forms: {le: gender=masc num=sg, la: gender=fem num=sg, les: num=pl}}
determiners:
  ce: ""
  des: ""
  un: ""
  mon: {forms: {mon: gender=masc, ma: gender=fem}}
pronouns: {le: "", ce: "", il: "", ils: "", elle: "", je: "", vous: "", moi: ""}
relatives: {lequel: {forms: {lequel: num=sg, lesquels: num=pl}}}
