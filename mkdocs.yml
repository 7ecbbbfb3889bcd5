site_name: ntc-checker
site_description: Verifica dell'azione sismica secondo le NTC 2008 e le NTC 2018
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

plugins:
  - search
  - i18n:
      languages:
        - locale: it
          name: Italiano
          default: true
          nav_translations:
            Start: Inizio
            Guides: Guide
            Reliability: Affidabilità
            Reference: Consultazione
            The law: Le norme
            For developers: Per chi programma (in inglese)
        - locale: en
          name: English
          site_description: Checks the seismic action of a design against NTC 2008 and NTC 2018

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
      - reviewer.md
      - letter.md
      - designer.md
      - dossier.md
      - batch.md
      - site-response.md
      - web.md
  - Reliability:
      - limits.md
      - validation.md
  - Reference:
      - reports.md
      - reading.md
      - project-file.md
      - keys.md
      - input-files.md
      - places.md
      - uses.md
      - ground.md
      - topics.md
      - commands.md
      - result.md
  - The law:
      - catalogue.md
      - readings.md
      - editions.md
      - inventory.md
      - data.md
  - For developers:
      - python.md
      - api.md
      - extending.md
      - add-a-region.md
      - rules.md
      - architecture.md
      - testing.md
      - performance.md
