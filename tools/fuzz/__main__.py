import sys

from tools.fuzz.running import main

sys.exit(main())
