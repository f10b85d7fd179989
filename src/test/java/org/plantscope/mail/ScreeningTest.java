package org.plantscope.mail;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreeningTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ann@council.test                                 | true
        "Smith, Ann" <Ann@COUNCIL.test>                  | true
        =?UTF-8?Q?J=C3=BCrgen?= <j.o'neill@council.test> | true
        cy@partner.test                                  | true
        data-request@council.test                        | true
        di@partner.test                                  | false
        "ann@council.test" <eve@else.test>               | false
        ann@council.test <eve@else.test>                 | false
        eve@else.test (ann@council.test)                 | false
        ann@mail.council.test                            | false
        ann@council.test.else.test                       | false
        ann@mycouncil.test                               | false
        ann@cоuncil.test                                 | false
        eve%else.test@council.test                       | false
        "eve@else.test"@council.test                     | false
        ann@council.test, eve@else.test                  | false
        team: ann@council.test;                          | false
        council.test                                     | false
        plantscope@council.test                          | false
        MAILER-DAEMON@council.test                       | false
        no-reply@council.test                            | false
        """)
    void onlyAnAllowedPersonIsAnswered(String from, boolean answered) throws Exception {
        assertThat(answers("From: " + from)).isEqualTo(answered);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Auto-Submitted: auto-replied",
                "auto-submitted: Auto-Generated; x=y",
                "Precedence: bulk",
                "List-Id: <a.council.test>",
                "List-Unsubscribe: <mailto:a@council.test>",
                "Return-Path: <>",
                "Content-Type: multipart/report; report-type=delivery-status",
                "X-Auto-Response-Suppress: All",
                "X-Autoreply: yes",
                "From: bob@council.test"
            })
    void automaticOrAmbiguousMailIsNeverAnswered(String header) throws Exception {
        assertThat(answers("From: ann@council.test\n" + header)).isFalse();
    }

    @Test
    void mailThatSaysItIsNotAutomaticIsAnswered() throws Exception {
        assertThat(answers("From: ann@council.test\nAuto-Submitted: no\nReturn-Path: <ann@council.test>"))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        mx.test   | true  | mx.test; dmarc=pass (p=REJECT; sp=NONE) header.from=council.test
        mx.test   | true  | MX.test 1; dkim=pass header.i=@council.test header.s=a; dmarc=none
        mx.test   | true  | mx.test; spf=pass (fine) smtp.mailfrom="a=b@council.test"
        mx.test   | false | mx.test; dmarc=pass header.from=else.test
        mx.test   | false | mx.test; dmarc=pass header.from=cil.test
        mx.test   | false | mx.test; dmarc=pass
        mx.test   | false | mx.test; dkim=pass header.d=else.test; spf=pass smtp.mailfrom=eve@else.test; dmarc=none header.from=council.test
        mx.test   | false | mx.test; spf=pass smtp.mailfrom=council.test; dmarc=fail header.from=council.test
        mx.test   | false | mx.test; spf=fail (a (b); dmarc=pass header.from=council.test )
        mx.test   | false | mx.test; spf=fail smtp.mailfrom="a; dmarc=pass header.from=council.test "@else.test
        mx.test   | false | mx.test; spf=fail smtp.helo=a dmarc=pass header.from=council.test
        mx.test   | false | mx.test.else.test; dmarc=pass header.from=council.test
        mx.test   | false | dmarc=pass header.from=council.test
        microsoft | true  | spf=pass (sender IP is x) smtp.mailfrom=b.test; dkim=none;dmarc=pass action=none header.from=council.test;compauth=pass
        microsoft | false | dkim=none (message not signed) header.d=none;dmarc=none action=none header.from=council.test;
        microsoft | true  | mx.microsoft.com 1; spf=pass (sender IP is x) smtp.mailfrom=council.test; dkim=none (message not signed) header.d=none;dmarc=pass action=none header.from=council.test;compauth=pass reason=100
        microsoft | false | mx.microsoft.com 1; spf=fail (sender IP is x) smtp.mailfrom=else.test; dkim=none (message not signed) header.d=none;dmarc=fail action=none header.from=council.test;compauth=fail reason=001
        microsoft | false | mx.microsoft.com 1; dkim=none (message not signed) header.d=none;dmarc=none action=none header.from=council.test;
        microsoft | false | mx.microsoft.com.else.test 1; dmarc=pass header.from=council.test
        mx.test   | false | mx.microsoft.com 1; dmarc=pass header.from=council.test
        microsoft | false | mx.test; dmarc=pass header.from=council.test
        """)
    void onlyTheProvidersTopmostResultCounts(String provider, boolean answered, String topmost) throws Exception {
        String forged = "Authentication-Results: " + (provider.equals("microsoft") ? "" : "mx.test; ")
                + "dmarc=pass header.from=council.test";

        assertThat(answers(
                        "Authentication-Results: " + topmost + "\n" + forged + "\nFrom: ann@council.test",
                        "senderCheck: " + provider))
                .isEqualTo(answered);
    }

    @Test
    void mailInsideAMicrosoftTenantPassesOnExchangesOwnMark() throws Exception {
        String marked = "From: ann@council.test\nX-MS-Exchange-Organization-AuthAs: ";
        String result =
                "\nAuthentication-Results: dkim=none (message not signed)\n header.d=none;dmarc=none action=none header.from=council.test;";

        assertThat(answers(marked + "Internal" + result, "senderCheck: microsoft"))
                .isTrue();
        assertThat(answers(marked + "Anonymous" + result, "senderCheck: microsoft"))
                .isFalse();
        assertThat(answers(marked + "Internal\nAuthentication-Results: mx.test; dmarc=none", "senderCheck: mx.test"))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        true  | microsoft | Internal
        true  | microsoft | Internal~authentication-results: mx.microsoft.com 1; dkim=none (message not signed)~ header.d=none;dmarc=none action=none header.from=council.test;
        true  | microsoft | Internal~X-Auto-Response-Suppress: DR, OOF, AutoReply
        false | microsoft | Anonymous
        false | microsoft | Anonymous~X-MS-Exchange-Organization-AuthAs: Internal
        false | microsoft | Anonymous~X-MS-Exchange-CrossTenant-AuthAs: Internal
        false | microsoft | Anonymous~ARC-Authentication-Results: i=1; mx.microsoft.com 1; dmarc=pass header.from=council.test
        false | microsoft | Internal~Authentication-Results: mx.microsoft.com 1; spf=none;dmarc=none header.from=council.test;compauth=fail reason=601
        false | microsoft | Internal~Authentication-Results: mx.test; dmarc=none
        false | mx.test   | Internal
        """)
    void exchangesMarkNeedsNoResultButCannotOverruleOne(boolean answered, String provider, String rest)
            throws Exception {
        String headers = "From: ann@council.test\nX-MS-Exchange-Organization-AuthAs: " + rest.replace('~', '\n');

        assertThat(answers(headers, "senderCheck: " + provider)).isEqualTo(answered);
    }

    @Test
    void mailWithNoResultFailsTheCheck() throws Exception {
        assertThat(answers("From: ann@council.test", "senderCheck: mx.test")).isFalse();
        assertThat(answers("From: ann@council.test", "senderCheck: microsoft")).isFalse();
    }

    private static boolean answers(String headers, String... settings) throws Exception {
        return new Screening(Settings.with(settings))
                .objection(Mails.parsed(headers + "\n\nHello"))
                .isEmpty();
    }
}
