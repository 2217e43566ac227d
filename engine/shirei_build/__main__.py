import sys

from shirei_build._cli import main

sys.exit(main())
