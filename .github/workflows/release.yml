# A tag such as v1.2.0 publishes the site on GitHub Pages, and a release with the single page, the zip and the .deb.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    container: debian:${{ matrix.debian }}
    strategy:
      matrix:
        include:
          - {name: web, debian: 13, check: web test, make: web, files: build-web/dwindle.html build-web/recorded.html build-web/dwindle-source.tar.gz}
          - {name: windows, debian: 13, check: windows test, make: windows, files: build-windows/*.zip}
          - {name: debian-12, debian: 12, check: test, make: package, files: build/*.deb}
          - {name: debian-13, debian: 13, check: test, make: package, files: build/*.deb}
    steps:
      - uses: actions/checkout@v4
      - run: ./run.sh ${{ matrix.check }}
      - run: ./run.sh ${{ matrix.make }}
      - run: mkdir made && cp ${{ matrix.files }} made
      - uses: actions/upload-artifact@v4
        with:
          name: release-${{ matrix.name }}
          path: made
      - if: matrix.name == 'web'
        uses: actions/upload-pages-artifact@v3
        with:
          path: build-web/site

  release:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: release-*
      # The two packages have one name, and differ in the Qt that they need.
      - run: for deb in release-debian-*/*.deb; do folder=${deb%/*}; mv "$deb" "${deb%.deb}_${folder#release-}.deb"; done
      - run: gh release create "$GITHUB_REF_NAME" release-*/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}

  site:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
