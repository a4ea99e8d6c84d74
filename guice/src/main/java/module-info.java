import org.jspecify.annotations.NullMarked;

/** Binds the kernel for Guice. */
@NullMarked
module dev.batten.guice {
    requires transitive com.google.guice;
    requires transitive dev.batten.kernel;

    exports dev.batten.guice;
}
