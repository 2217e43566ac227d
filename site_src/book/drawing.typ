// Prints one drawing by itself, for the app's replacement pages.

#import "drawings.typ": drawing
#import "words.typ": data

#set page(width: auto, height: auto, margin: 0pt, fill: none)
#drawing(data.name, 100pt)
