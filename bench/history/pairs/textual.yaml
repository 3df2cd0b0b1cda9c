package: textual
field: terminal
read: 0.15.0 to 0.87.1, for the container and its bars but not for single widgets; the pair of 8.2.4 is from outside that
pairs: []
left:
  - link: https://github.com/Textualize/textual/issues/2420
    why: 'not scrolling: how the style sheet reads !important'
  - link: https://github.com/Textualize/textual/pull/2684
    why: 'no reproduction was written'
  - link: https://github.com/Textualize/textual/pull/3801
    why: 'speed only'
  - link: https://github.com/Textualize/textual/pull/3816
    why: 'looks only'
  - link: https://github.com/Textualize/textual/pull/4315
    why: 'no reproduction was written'
  - link: https://github.com/Textualize/textual/pull/4433
    why: 'looks only'
  - link: https://github.com/Textualize/textual/pull/4446
    why: 'no reproduction was written'
  - link: https://github.com/Textualize/textual/commit/567caf8acb196260adf6a0a6250e3ff5093056d0
    why: 'a race; no reproduction was written'
  - link: https://github.com/Textualize/textual/pull/5257
    why: 'no reproduction was written'
  - link: https://github.com/Textualize/textual/pull/2024
    why: not played yet (textual-hidden-bar-shows, 0.14.0 to 0.15.0)
  - link: https://github.com/Textualize/textual/issues/1358
    why: not played yet (textual-bar-leaves-moved-view, 0.16.0 to 0.17.0)
  - link: https://github.com/Textualize/textual/issues/2188
    why: not played yet (textual-dock-hides-end, 0.17.2 to 0.17.3)
  - link: https://github.com/Textualize/textual/issues/2181
    why: not played yet (textual-nested-child-stays-hidden, 0.18.0 to 0.19.0)
  - link: https://github.com/Textualize/textual/issues/2525
    why: not played yet (textual-child-lands-under-dock, 0.24.1 to 0.25.0)
  - link: https://github.com/Textualize/textual/pull/3632
    why: not played yet (textual-keys-are-dead, 0.41.0 to 0.42.0)
  - link: https://github.com/Textualize/textual/issues/3763
    why: not played yet (textual-bar-press-reaches-owner, 0.43.0 to 0.43.1)
  - link: https://github.com/Textualize/textual/issues/3886
    why: not played yet (textual-thin-bar-hides-content, 0.45.1 to 0.46.0)
  - link: https://github.com/Textualize/textual/pull/4081
    why: not played yet (textual-animation-undoes-scroll, 0.47.1 to 0.48.0)
  - link: https://github.com/Textualize/textual/issues/4274
    why: not played yet (textual-hidden-bar-keeps-mouse, 0.52.1 to 0.53.0)
  - link: https://github.com/Textualize/textual/issues/4242
    why: not played yet (textual-disabled-child-stops-wheel, 0.52.1 to 0.53.0)
  - link: https://github.com/Textualize/textual/pull/4469
    why: not played yet (textual-bordered-child-off-centre, 0.58.0 to 0.58.1)
  - link: https://github.com/Textualize/textual/pull/4719
    why: not played yet (textual-margin-misleads-reveal, 0.72.0 to 0.73.0)
  - link: https://github.com/Textualize/textual/pull/4916
    why: not played yet (textual-page-skips-row, 0.76.0 to 0.77.0)
  - link: https://github.com/Textualize/textual/pull/6503
    why: not played yet (textual-wheel-stops-following, 8.2.3 to 8.2.4)
