site_name: Parcel
theme:
  name: material
  # The default fonts come from another host.
  font: false
  features:
    - navigation.top
    - navigation.footer
    - toc.follow
    - content.code.copy
markdown_extensions:
  - admonition
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true
