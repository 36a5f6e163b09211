<!--
  Native AOT runs every module initializer at start-up, and NetVips's loads libvips. With it removed,
  FastTiling.IO starts libvips when an image needs it, and a table never pays for it.
-->
<linker>
  <assembly fullname="NetVips">
    <type fullname="&lt;Module&gt;">
      <method signature="System.Void .cctor()" body="stub" />
    </type>
  </assembly>
</linker>
