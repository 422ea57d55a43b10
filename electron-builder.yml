appId: app.bigstep.desktop
productName: Bigstep
directories:
  output: release

# Every library is bundled into dist, so nothing from node_modules is packed.
files:
  - dist/main/**
  - dist/renderer/**
  - exercises/**
  - '!**/.built'
asar: true
npmRebuild: false
publish: null

fileAssociations:
  - ext: bigstep
    name: Bigstep pack
    description: A pack of exercises
    mimeType: application/x-bigstep-pack
    role: Viewer
  - ext: answers
    name: Bigstep answers
    description: Answers to a pack of exercises
    mimeType: application/x-bigstep-answers
    role: Viewer

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  # Flipping a fuse breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

linux:
  target: [AppImage, deb]
  category: Education
  maintainer: The Bigstep maintainers
mac:
  target: dmg
  category: public.app-category.education
win:
  target: nsis
