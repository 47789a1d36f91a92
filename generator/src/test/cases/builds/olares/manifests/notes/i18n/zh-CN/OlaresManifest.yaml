metadata:
  title: 笔记
