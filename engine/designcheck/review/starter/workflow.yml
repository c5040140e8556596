# Set the repository variable DESIGNCHECK_PACKAGE to what pip should install: the path or address of a
# designcheck wheel, or a git address, pinned to one version.
# GitHub reads workflows only at the top of a repository. If the project is in a subfolder, move this file
# there and set working-directory.
name: designcheck
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
defaults:
  run:
    shell: bash
    working-directory: .
jobs:
  review:
    runs-on: ubuntu-latest
    env:
      PACKAGE: ${{ vars.DESIGNCHECK_PACKAGE }}
      PROTECTED: refs/remotes/origin/${{ github.base_ref || github.ref_name }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          lfs: true
          submodules: recursive
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Install designcheck
        id: install
        run: pip install "${PACKAGE:?Set the repository variable DESIGNCHECK_PACKAGE}"
      - name: Check every component
        run: designcheck check --format github
      - name: Show what changed
        if: ${{ !cancelled() && steps.install.outcome == 'success' && github.event_name == 'pull_request' }}
        run: designcheck diff --base "$PROTECTED" --format markdown >> "$GITHUB_STEP_SUMMARY"
      # This fails until the protected branch has keys in allowed_signers and every component is signed.
      # It also fails if a signed component is gone. To retire one, delete its folder under signoffs/ as well.
      - name: Verify the sign-offs
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        run: designcheck verify --complete --signers-from "$PROTECTED"
