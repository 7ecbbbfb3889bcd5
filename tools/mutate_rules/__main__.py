import sys

from tools.mutate_rules.running import main

sys.exit(main())
