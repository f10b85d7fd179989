package org.plantscope.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;

class WholenessTest {
    @Test
    void noBeginningOfAZipPassesForWholeEvenWithAnotherZipInIt() throws Exception {
        byte[] whole = zipOf(zipOf("inner".getBytes(StandardCharsets.UTF_8)));
        assertThat(Wholeness.of(whole)).isEqualTo(Wholeness.WHOLE);
        assertThat(Wholeness.of(Arrays.copyOf(whole, whole.length + 100))).isEqualTo(Wholeness.WHOLE);
        for (int length = 0; length < whole.length; length++) {
            assertThat(Wholeness.of(Arrays.copyOf(whole, length)))
                    .as("%d bytes", length)
                    .isEqualTo(Wholeness.CUT_SHORT);
        }
        byte[] claimedInZeros = Arrays.copyOf(Arrays.copyOf(whole, whole.length / 2), whole.length);
        assertThat(Wholeness.of(claimedInZeros)).isEqualTo(Wholeness.CUT_SHORT);
    }

    @Test
    void anOldWorkbookIsCutShortAtAnyLengthButItsOwn() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            HSSFSheet sheet = workbook.createSheet();
            for (int row = 0; row < 4000; row++) {
                sheet.createRow(row).createCell(0).setCellValue(row);
            }
            workbook.write(bytes);
        }
        byte[] whole = bytes.toByteArray();
        assertThat(Wholeness.of(whole)).isEqualTo(Wholeness.UNKNOWN);
        for (int length = 0; length < whole.length; length += 256) {
            assertThat(Wholeness.of(Arrays.copyOf(whole, length)))
                    .as("%d bytes", length)
                    .isEqualTo(Wholeness.CUT_SHORT);
        }
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            whole[8 + random.nextInt(504)] = (byte) random.nextInt();
            assertThat(Wholeness.of(whole)).isNotEqualTo(Wholeness.WHOLE);
        }
    }

    private static byte[] zipOf(byte[] content) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(0);
            zip.putNextEntry(new ZipEntry("part"));
            zip.write(content);
        }
        return bytes.toByteArray();
    }
}
