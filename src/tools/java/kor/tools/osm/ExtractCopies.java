package kor.tools.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Osmformat;
import crosby.binary.file.BlockInputStream;
import crosby.binary.file.BlockOutputStream;
import crosby.binary.file.BlockReaderAdapter;
import crosby.binary.file.FileBlock;
import crosby.binary.file.FileBlockPosition;
import crosby.binary.file.FileFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Makes a larger extract for benchmarks: copies of a PBF file, each a degree further east. */
public final class ExtractCopies {
  private static final long ID_STEP = 1L << 40;
  private static final long NANODEGREES = 1_000_000_000;
  private static final String NOT_PBF = "is not a plain .osm.pbf file, which alone can be copied";

  private ExtractCopies() {}

  public static void write(Path original, int copies, Path result) throws IOException {
    List<FileBlock> blocks = blocksOf(original);
    try (OutputStream file = Files.newOutputStream(result)) {
      BlockOutputStream out = new BlockOutputStream(file);
      out.write(blocks.get(0));
      for (int copy = 0; copy < copies; copy++) {
        for (FileBlock block : blocks.subList(1, blocks.size())) {
          out.write(FileBlock.newInstance(block.getType(), moved(block.getData(), copy), null));
        }
      }
      out.flush();
    }
  }

  /** Each id in a list is a step from the last, so moving the first moves them all. */
  private static ByteString moved(ByteString data, int copy) throws InvalidProtocolBufferException {
    long shift = copy * ID_STEP;
    Osmformat.PrimitiveBlock.Builder block = Osmformat.PrimitiveBlock.parseFrom(data).toBuilder();
    block.setLonOffset(block.getLonOffset() + copy * NANODEGREES);
    for (int index = 0; index < block.getPrimitivegroupCount(); index++) {
      Osmformat.PrimitiveGroup.Builder group = block.getPrimitivegroup(index).toBuilder();
      if (group.getDense().getIdCount() > 0) {
        group.setDense(group.getDense().toBuilder().setId(0, group.getDense().getId(0) + shift));
      }
      for (int i = 0; i < group.getNodesCount(); i++) {
        group.setNodes(i, group.getNodes(i).toBuilder().setId(group.getNodes(i).getId() + shift));
      }
      for (int i = 0; i < group.getWaysCount(); i++) {
        Osmformat.Way.Builder way = group.getWays(i).toBuilder();
        way.setId(way.getId() + shift);
        group.setWays(i, way.getRefsCount() == 0 ? way : way.setRefs(0, way.getRefs(0) + shift));
      }
      for (int i = 0; i < group.getRelationsCount(); i++) {
        Osmformat.Relation.Builder each = group.getRelations(i).toBuilder();
        each.setId(each.getId() + shift);
        group.setRelations(
            i, each.getMemidsCount() == 0 ? each : each.setMemids(0, each.getMemids(0) + shift));
      }
      block.setPrimitivegroup(index, group);
    }
    return block.build().toByteString();
  }

  private static List<FileBlock> blocksOf(Path file) throws IOException {
    List<FileBlock> blocks = new ArrayList<>();
    BlockReaderAdapter collector =
        new BlockReaderAdapter() {
          @Override
          public boolean skipBlock(FileBlockPosition position) {
            return false;
          }

          @Override
          public void handleBlock(FileBlock block) {
            blocks.add(block);
          }

          @Override
          public void complete() {}
        };
    try (InputStream in = Files.newInputStream(file)) {
      new BlockInputStream(in, collector).process();
    } catch (NoSuchFileException e) {
      throw new BadExtractException(file, "does not exist");
    } catch (FileFormatException | InvalidProtocolBufferException | NegativeArraySizeException e) {
      throw new BadExtractException(file, NOT_PBF);
    }
    if (blocks.isEmpty()) {
      throw new BadExtractException(file, NOT_PBF);
    }
    return blocks;
  }
}
