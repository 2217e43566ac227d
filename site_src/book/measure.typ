// Prints nothing. It reports each block's width and height in points.

#import "words.typ": data, typeset, words
#show: typeset

#context [#metadata(data.blocks.map(it => measure(words(it)).values().map(length.pt))) <sizes>]
