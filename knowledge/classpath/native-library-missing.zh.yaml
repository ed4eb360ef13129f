english: v496b1a02
title: "{exception|UnsatisfiedLinkError}：无法加载某个本地库"
cause: JVM 无法在这台机器上加载某个本地库。这个库没有安装、不在库路径中，或者是为其他系统构建的。
confirm: 在出错的节点上对这个库运行 `ldd`，会显示找不到该文件或它的某个依赖。
steps:
  - 在每个节点上安装这个库及其依赖。在 spark.executor.extraLibraryPath 和 spark.driver.extraLibraryPath（java.library.path、LD_LIBRARY_PATH）中指定它的目录。
  - 在 ARM 或 Alpine 上，使用支持该平台的 jar 版本，或带 glibc 的镜像。
  - 如果报错信息中有“failed to map segment”，说明 /tmp 是以 noexec 挂载的。在 Java 选项中把 -Djava.io.tmpdir 设为其他目录。
