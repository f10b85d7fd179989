package org.plantscope.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailConfigTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        allow: []                                            | allow must list
        allow:                                               | allow must list
        allow: ["*"]                                         | There are no wildcards
        allow: ["*@council.test"]                            | There are no wildcards
        allow: [""]                                          | neither an address
        address: Plantscope                                  | address must be
        imap:                                                | imap is missing
        smtp: {port: 25}                                     | host is missing
        smtp: {host: "mail.council.test:25"}                 | name alone
        smtp: {host: localhost, port: 0}                     | port must be
        imap: {host: localhost, security: ssl}               | tls, starttls or none
        imap: {host: mail.council.test, security: none}      | only for a server on this computer
        imap: {host: 127.0.0.1.council.test, security: none} | only for a server on this computer
        password:                                            | either password or oauth
        senderCheck: true                                    | senderCheck must be
        workbooksPerHour: 0                                  | 1 or more
        oauth: {tokenUrl: "http://login.test/", clientId: a, clientSecret: {env: B}}  | begins with https
        oauth: {clientId: a, clientSecret: {env: B}}                                  | tokenUrl is missing
        oauth: {tokenUrl: "https://login.test/", clientId: a, clientSecret: {env: B}} | either password or oauth
        """)
    void aWrongSettingIsRefusedWithItsRemedy(String line, String remedy) {
        assertThatThrownBy(() -> Settings.with(line))
                .rootCause()
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(remedy);
    }

    @Test
    void connectionsAreEncryptedUnlessTheSettingsSayOtherwise() throws IOException {
        MailConfig config = Settings.with();

        assertThat(List.of(config.imap().security(), config.smtp().security())).containsOnly(MailConfig.Security.TLS);
        assertThat(config.user()).isEqualTo(Mails.DOOR);
    }
}
