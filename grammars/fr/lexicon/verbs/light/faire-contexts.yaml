# What "faire" means with an object or a complement, into English.
format: 1

verbs:
  faire (du bien à quelqu'un): {is: dat particle:du_bien, cost: 3}
