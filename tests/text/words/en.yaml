format: 1
nouns: {cat: "", dog: "", egg: "", hour: "", unit: "", boss: "", child: "", bill: "", fort: "",
        ice: "", cream: "", ice cream: "", UV index: "", e-mail: "", iPhone: "", Mr.: ""}
verbs: {be: "", have: "", sleep: "", see: "", do: "", learn: ""}
adjectives: {old: "", red: "", honest: "", useful: "", beautiful: ""}
adverbs: {of course: "", etc.: "", where: ""}
names: {Mary: "", United States: num=pl}
numbers: {three: ""}
articles: {the: "", a: ""}
pronouns: {I: "", he: {forms: {he: case=nom, him: case=acc}}}
modals: {can: "", will: "", would: ""}
