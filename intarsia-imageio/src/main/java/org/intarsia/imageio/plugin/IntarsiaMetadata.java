package org.intarsia.imageio.plugin;

import java.awt.Dimension;
import java.awt.color.ColorSpace;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.nio.ByteBuffer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOInvalidTreeException;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataFormatImpl;
import javax.imageio.metadata.IIOMetadataNode;
import org.intarsia.Metadata;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A picture's metadata in ImageIO's standard format. It also holds the blocks that format has no place for, so that
 * handing a reader's metadata to the writer keeps them. Of a merged tree, gamma and the size of a pixel are taken.
 */
final class IntarsiaMetadata extends IIOMetadata {
    /** PNG's unit, which the gamma block uses. */
    private static final float GAMMA_UNIT = 100_000;

    private final ImageTypeSpecifier type;
    private final Metadata original;
    private final @Nullable Dimension size;
    private Metadata blocks;

    /** The size is that of the picture that the blocks came with, if they did. */
    IntarsiaMetadata(ImageTypeSpecifier type, Metadata blocks, @Nullable Dimension size) {
        super(true, null, null, null, null);
        this.size = size;
        this.type = type;
        this.original = blocks;
        this.blocks = blocks;
    }

    /** The blocks of our own metadata, or what another format's says in the standard tree. */
    static Metadata blocksOf(IIOMetadata metadata) throws IIOInvalidTreeException {
        if (metadata instanceof IntarsiaMetadata own) {
            return own.blocks;
        }
        return metadata.isStandardMetadataFormatSupported()
                ? merged(Metadata.NONE, metadata.getAsTree(IIOMetadataFormatImpl.standardMetadataFormatName))
                : Metadata.NONE;
    }

    static @Nullable Dimension sizeOf(IIOMetadata metadata) {
        return metadata instanceof IntarsiaMetadata own ? own.size : null;
    }

    /** Whether another format's metadata has text, which is not taken. */
    static boolean hasText(IIOMetadata metadata) {
        return metadata.isStandardMetadataFormatSupported()
                && metadata.getAsTree(IIOMetadataFormatImpl.standardMetadataFormatName) instanceof Element tree
                && tree.getElementsByTagName("TextEntry").getLength() > 0;
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public Node getAsTree(String format) {
        requireStandard(format);
        return getStandardTree();
    }

    @Override
    public void mergeTree(String format, Node root) throws IIOInvalidTreeException {
        requireStandard(format);
        blocks = merged(blocks, root);
    }

    private static Metadata merged(Metadata blocks, Node root) throws IIOInvalidTreeException {
        if (!(root instanceof Element tree)
                || !root.getNodeName().equals(IIOMetadataFormatImpl.standardMetadataFormatName)) {
            throw new IIOInvalidTreeException("it is not a standard metadata tree", root);
        }
        Metadata sized = PixelSize.merged(blocks, tree);
        if (!(tree.getElementsByTagName("Gamma").item(0) instanceof Element gamma)) {
            return sized;
        }
        try {
            int scaled = Math.round(Float.parseFloat(gamma.getAttribute("value")) * GAMMA_UNIT);
            return sized.with(
                    Metadata.Kind.GAMMA,
                    ByteBuffer.allocate(Integer.BYTES).putInt(scaled).array());
        } catch (NumberFormatException notNumber) {
            throw new IIOInvalidTreeException("gamma must be a number", notNumber, gamma);
        }
    }

    @Override
    public void reset() {
        blocks = original;
    }

    @Override
    protected IIOMetadataNode getStandardChromaNode() {
        ColorModel model = type.getColorModel();
        IIOMetadataNode chroma = new IIOMetadataNode("Chroma");
        ColorSpace space = model.getColorSpace();
        boolean grey = space.getType() == ColorSpace.TYPE_GRAY;
        String bands = "%XCLR".formatted(Math.min(0xF, space.getNumComponents()));
        add(chroma, "ColorSpaceType", "name", grey ? "GRAY" : space.getType() == ColorSpace.TYPE_RGB ? "RGB" : bands);
        add(chroma, "NumChannels", "value", model.getNumComponents());
        blocks.get(Metadata.Kind.GAMMA)
                .filter(gamma -> gamma.length == Integer.BYTES)
                .ifPresent(gamma ->
                        add(chroma, "Gamma", "value", ByteBuffer.wrap(gamma).getInt() / GAMMA_UNIT));
        add(chroma, "BlackIsZero", "value", "TRUE");
        if (model instanceof IndexColorModel colours) {
            Node palette = chroma.appendChild(new IIOMetadataNode("Palette"));
            for (int i = 0; i < colours.getMapSize(); i++) {
                IIOMetadataNode entry = add(palette, "PaletteEntry", "index", i);
                entry.setAttribute("red", Integer.toString(colours.getRed(i)));
                entry.setAttribute("green", Integer.toString(colours.getGreen(i)));
                entry.setAttribute("blue", Integer.toString(colours.getBlue(i)));
                entry.setAttribute("alpha", Integer.toString(colours.getAlpha(i)));
            }
        }
        return chroma;
    }

    @Override
    protected IIOMetadataNode getStandardCompressionNode() {
        IIOMetadataNode compression = new IIOMetadataNode("Compression");
        add(compression, "CompressionTypeName", "value", "Intarsia");
        return compression;
    }

    @Override
    protected IIOMetadataNode getStandardDataNode() {
        ColorModel model = type.getColorModel();
        boolean indexed = model instanceof IndexColorModel;
        String format =
                switch (type.getSampleModel().getDataType()) {
                    case DataBuffer.TYPE_FLOAT, DataBuffer.TYPE_DOUBLE -> "Real";
                    case DataBuffer.TYPE_SHORT -> "SignedIntegral";
                    case DataBuffer.TYPE_INT ->
                        blocks.has(Metadata.Kind.SIGNED) ? "SignedIntegral" : "UnsignedIntegral";
                    default -> indexed ? "Index" : "UnsignedIntegral";
                };
        IntStream bits = indexed ? IntStream.of(model.getPixelSize()) : IntStream.of(model.getComponentSize());
        IIOMetadataNode data = new IIOMetadataNode("Data");
        add(data, "PlanarConfiguration", "value", "PixelInterleaved");
        add(data, "SampleFormat", "value", format);
        add(data, "BitsPerSample", "value", bits.mapToObj(Integer::toString).collect(Collectors.joining(" ")));
        return data;
    }

    @Override
    protected IIOMetadataNode getStandardDimensionNode() {
        IIOMetadataNode dimension = new IIOMetadataNode("Dimension");
        PixelSize pixel = PixelSize.of(blocks);
        add(dimension, PixelSize.ASPECT, "value", pixel.aspect());
        add(dimension, "ImageOrientation", "value", "Normal");
        if (pixel.width() > 0) {
            add(dimension, PixelSize.WIDTH, "value", pixel.width());
            add(dimension, PixelSize.HEIGHT, "value", pixel.height());
        }
        return dimension;
    }

    @Override
    protected IIOMetadataNode getStandardTransparencyNode() {
        ColorModel model = type.getColorModel();
        String alpha = model.isAlphaPremultiplied() ? "premultiplied" : "nonpremultiplied";
        IIOMetadataNode transparency = new IIOMetadataNode("Transparency");
        add(transparency, "Alpha", "value", model.hasAlpha() ? alpha : "none");
        return transparency;
    }

    private static IIOMetadataNode add(Node parent, String name, String attribute, Object value) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        node.setAttribute(attribute, value.toString());
        parent.appendChild(node);
        return node;
    }

    private static void requireStandard(@Nullable String format) {
        if (!IIOMetadataFormatImpl.standardMetadataFormatName.equals(format)) {
            throw new IllegalArgumentException("only the standard metadata format is supported, not " + format);
        }
    }
}
