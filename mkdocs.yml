site_name: ntc-checker
site_description: Checks the seismic action of a design against NTC 2008 and NTC 2018
# The built pages open straight from the disk, and fetch nothing.
use_directory_urls: false

theme:
  name: material
  font: false
  features: [content.code.copy, navigation.footer, navigation.sections, search.highlight]
  palette:
    - {media: "(prefers-color-scheme: light)", scheme: default, primary: blue grey}
    - {media: "(prefers-color-scheme: dark)", scheme: slate, primary: blue grey}
extra_css: [manual.css]

hooks: [tools/build_docs.py]
watch: [rules, regions, examples]

validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn

markdown_extensions:
  - md_in_html
  - tables
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {permalink: true, toc_depth: 3}

nav:
  - Start: index.md
  - Guides:
      - designer.md
      - reviewer.md
      - dossier.md
      - batch.md
      - web.md
      - topics.md
  - Reference:
      - project-file.md
      - keys.md
      - uses.md
      - input-files.md
      - places.md
      - result.md
      - commands.md
      - python.md
  - Law and reliability:
      - limits.md
      - validation.md
      - validation.it.md
      - readings.md
      - catalogue.md
      - editions.md
      - inventory.md
      - data.md
  - Development:
      - add-a-region.md
      - rules.md
      - architecture.md
      - testing.md
      - performance.md
