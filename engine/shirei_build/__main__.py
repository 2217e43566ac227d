import sys

from shirei_build.cli import main

sys.exit(main())
